// What every page does. The pages can be read without it.
import { openSearch } from './search.js'
import { connectThemeButton } from './theme.js'

const CONFIRMATION_MS = 2000
const root = new URL('..', import.meta.url)

function isSearchKey(event: KeyboardEvent): boolean {
  if (event.defaultPrevented) return false
  if (event.ctrlKey || event.metaKey) return event.key === 'k'
  const [target] = event.composedPath()
  const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea'))
  return event.key === '/' && !isTyping
}

async function copyCode(button: Element): Promise<void> {
  const code = button.closest('.code')!.querySelector('pre')!
  try {
    await navigator.clipboard.writeText(code.textContent)
    button.textContent = 'Copied'
  } catch {
    getSelection()!.selectAllChildren(code)
    button.textContent = 'Selected'
  }
  setTimeout(() => (button.textContent = 'Copy'), CONFIRMATION_MS)
}

/** Beside the text the list of pages is always open. Above it, on a phone, it starts closed. */
function fitContents(contents: HTMLDetailsElement): void {
  const narrow = matchMedia('(width < 56rem)')
  const fit = (): boolean => (contents.open = !narrow.matches)
  fit()
  narrow.addEventListener('change', fit)
  const current = contents.querySelector<HTMLElement>('[aria-current]')
  if (current) contents.scrollTop = current.offsetTop - contents.clientHeight / 2
}

/** The address is left alone, because the playground keeps its program there. */
function skipToContent(event: Event): void {
  event.preventDefault()
  document.querySelector('main')!.focus()
}

document.querySelector('.skip')!.addEventListener('click', skipToContent)
connectThemeButton(document.querySelector('.theme-button')!)
document.querySelector('.search-button')!.addEventListener('click', () => openSearch(root))
addEventListener('keydown', (event) => {
  if (!isSearchKey(event)) return
  event.preventDefault()
  openSearch(root)
})
for (const button of document.querySelectorAll('.copy')) button.addEventListener('click', () => copyCode(button))
document.querySelectorAll<HTMLDetailsElement>('.contents').forEach(fitContents)
