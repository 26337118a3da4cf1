import { computed, observable, render, resource, type View } from 'elko'
import { createSearch, type Match } from './search-index.js'

const EXCERPT_BEFORE = 40
const EXCERPT_LENGTH = 150

function excerpt({ text, terms }: Match): View {
  const pattern = new RegExp(`(${terms.map((term) => term.replace(/\W/g, '\\$&')).join('|')})`, 'i')
  const found = text.search(pattern)
  const start = found > EXCERPT_BEFORE ? text.indexOf(' ', found - EXCERPT_BEFORE) + 1 : 0
  const parts = text.slice(start, start + EXCERPT_LENGTH).split(pattern)
  const marked = parts.map((part, index) => (index % 2 ? <mark>{part}</mark> : part))
  return [start > 0 && '… ', marked, start + EXCERPT_LENGTH < text.length && '…']
}

function SearchDialog({ root }: { root: URL }): View {
  const query = observable('')
  const index = resource(async () => ({
    search: createSearch(await (await fetch(new URL('assets/search.json', root))).json()),
  }))
  const matches = computed(() => index()?.search(query()) ?? [])
  let dialog: HTMLDialogElement

  function summary(): string {
    if (index.error()) return 'The index could not be loaded. Check your connection, and reload the page.'
    if (!query().trim()) return 'Type a name, a task or an error message.'
    if (index.loading()) return 'Loading…'
    const { length } = matches()
    return length ? `${length} ${length === 1 ? 'result' : 'results'}` : `Nothing matches “${query()}”.`
  }

  function onKeyDown(event: KeyboardEvent): void {
    const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')]
    const position = stops.indexOf(event.target as HTMLElement)
    if (event.isComposing) return
    // In a search field, Escape would only empty it.
    if (event.key === 'Escape') dialog.close()
    else if (event.key === 'ArrowDown') stops[position + 1]?.focus()
    else if (event.key === 'ArrowUp') stops[position - 1]?.focus()
    else if (event.key === 'Enter' && position === 0) stops[1]?.click()
    else return
    event.preventDefault()
  }

  const close = (): void => dialog.close()
  const matchView = (match: Match): View => (
    <li>
      <a href={new URL(match.address, root).href} onClick={close}>
        <strong>{match.page}{match.heading && ` › ${match.heading}`}</strong>
        <span>{excerpt(match)}</span>
      </a>
    </li>
  )

  return (
    <dialog class="search" aria-label="Search the docs" ref={(element) => (dialog = element)} onKeyDown={onKeyDown}
      onClick={({ target }) => target === dialog && close()}>
      <div class="search-field">
        <input type="search" aria-label="Search the docs" placeholder="Search the docs" bind:value={query} />
        <button class="button quiet" onClick={close}>Close</button>
      </div>
      <p class="muted" role="status">{summary}</p>
      <ul>{() => matches().map(matchView)}</ul>
    </dialog>
  )
}

export function openSearch(root: URL): void {
  const find = (): HTMLDialogElement | null => document.querySelector('dialog.search')
  if (!find()) render(<SearchDialog root={root} />, document.body)
  const dialog = find()!
  if (!dialog.open) dialog.showModal()
  dialog.querySelector('input')!.select()
}
