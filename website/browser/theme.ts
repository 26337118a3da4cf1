import { withStorage } from './storage.js'

/** The catalog's key too, so that one choice holds for both. */
const KEY = 'elko-catalog-theme'

const { style } = document.documentElement
const system = matchMedia('(prefers-color-scheme: dark)')

export function applyChosenTheme(): void {
  const chosen = withStorage((storage) => storage.getItem(KEY))
  if (chosen === 'dark' || chosen === 'light') style.colorScheme = chosen
}

export function connectThemeButton(button: HTMLElement): void {
  const isDark = (): boolean => (style.colorScheme ? style.colorScheme === 'dark' : system.matches)
  const showState = (): void => button.setAttribute('aria-pressed', String(isDark()))
  showState()
  system.addEventListener('change', showState)
  button.addEventListener('click', () => {
    style.colorScheme = isDark() ? 'light' : 'dark'
    withStorage((storage) => storage.setItem(KEY, style.colorScheme))
    showState()
  })
}
