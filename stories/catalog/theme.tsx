import { computed, observable, type View } from 'elko'

const KEY = 'elko-catalog-theme'

/** A browser may refuse storage, and the choice then lasts for this visit. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

export function ThemeSwitch(): View {
  const system = matchMedia('(prefers-color-scheme: dark)')
  const prefersDark = observable(system.matches)
  const chosen = observable(withStorage((storage) => storage.getItem(KEY)))
  const isDark = (): boolean => (chosen() ? chosen() === 'dark' : prefersDark())
  system.addEventListener('change', () => prefersDark(system.matches))
  computed(() => (document.documentElement.style.colorScheme = isDark() ? 'dark' : 'light'))

  function toggle(): void {
    chosen(isDark() ? 'light' : 'dark')
    withStorage((storage) => storage.setItem(KEY, chosen()!))
  }

  return (
    <button class="icon-button" aria-label="Dark theme" title="Dark theme" aria-pressed={isDark} onClick={toggle}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <circle cx="10" cy="10" r="7" />
        <path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor" />
      </svg>
    </button>
  )
}
