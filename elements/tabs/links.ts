// Links to a panel, or to something in one.
import { onDispose, onMount, type Subscribable } from 'elko'
import { inPageOf } from '../shared/page.js'
import { outwardsFrom } from '../shared/tree.js'
import { unmasked } from '../shared/unmasked.js'

/** Selects the tab of a child. Returns whether that was another tab. */
type Opener = (child: Element) => boolean

const openers = new WeakMap<object, Opener>()
/** The fragment that each element has dealt with, so that one which is connected again keeps the user's tab. */
const handled = new WeakMap<object, string>()

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** As a browser finds it, but in the shadow root around `host` too. */
function targetOf(hash: string, host: HTMLElement): Element | undefined {
  const roots = [host.getRootNode() as Document, host.ownerDocument]
  const find = (name: string): (Element | null | undefined)[] => roots.flatMap((root) => [
    root.getElementById?.(name),
    [...root.querySelectorAll('a[name]')].find((anchor) => anchor.getAttribute('name') === name),
  ])
  return hash.length > 1 ? [hash.slice(1), decoded(hash.slice(1))].flatMap(find).find(Boolean) ?? undefined : undefined
}

/** The fragment that a click leads to, if it stays in this page. */
function hashOf(click: MouseEvent, { href }: Location): string | undefined {
  const path = click.composedPath() as HTMLAnchorElement[]
  const link = path.find(({ localName }) => localName === 'a' || localName === 'area')
  if (!link?.hash || click.button || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey) return undefined
  return /^(_self)?$/i.test(link.target) && link.href.split('#')[0] === href.split('#')[0] ? link.hash : undefined
}

/** Has the address's fragment `open` the child of `host` that holds its target, and the panels of any tabs around. */
export function followLinks(
  host: HTMLElement | undefined,
  open: Opener,
  { tabs, chosen }: Record<'tabs' | 'chosen', Pick<Subscribable<unknown>, 'subscribe'>>,
): void {
  if (!host) return
  const currentHash = (): string => host.ownerDocument.location?.hash ?? ''
  let followed: Event | undefined

  /** Returns the target if it was hidden. */
  function reveal(hash: string): Element | undefined {
    const path = outwardsFrom(targetOf(hash, host!))
    if (!path.includes(host!)) return undefined
    handled.set(host!, hash)
    const opened = path.filter((node) => openers.get(unmasked(node).parentNode!)?.(node))
    return opened.length ? path[0] : undefined
  }

  /** The browser has tried already, and could not scroll to what was hidden. */
  function arrive(): void {
    const target = reveal(currentHash())
    // In a microtask, when the panel is shown.
    if (target) queueMicrotask(() => unmasked(target).scrollIntoView?.())
  }

  /** The target may come after the address does. */
  function arriveIfDue(): void {
    if (handled.get(host!) !== currentHash()) arrive()
  }

  /** Before the browser scrolls and moves the focus. No `hashchange` comes for the fragment that the page has. */
  function onClick(click: MouseEvent): void {
    const hash = hashOf(click, host!.ownerDocument.location)
    if (!hash || click.defaultPrevented) return
    followed = click
    reveal(hash)
  }

  /** A listener may stop the click, and a router takes it over and changes the address without an event. */
  function onAnyClick(click: MouseEvent): void {
    const hash = hashOf(click, host!.ownerDocument.location)
    if (hash) setTimeout(() => click !== followed && currentHash() === hash && arrive())
  }

  openers.set(host, open)
  onDispose(() => openers.delete(host))
  inPageOf(host, (page, signal) => {
    const view = page.defaultView
    view?.addEventListener('hashchange', arrive, { signal })
    view?.addEventListener('click', onClick, { signal })
    view?.addEventListener('click', onAnyClick, { signal, capture: true })
    page.addEventListener('DOMContentLoaded', arriveIfDue, { signal })
  })
  onMount(() => {
    arriveIfDue()
    tabs.subscribe(arriveIfDue)
    chosen.subscribe(() => handled.set(host, currentHash()))
  })
}
