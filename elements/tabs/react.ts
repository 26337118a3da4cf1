// React reports an attribute that it finds on a node as it hydrates it, so such a panel is shown without a `slot`.
import { onDispose, onMount, type ReadonlyObservable } from 'elko'
import { unmasked } from '../shared/unmasked.js'

// React has no public way to ask. It has put these keys on its nodes since version 17.
const hasKey = (node: Node, prefix: string): boolean => Object.keys(node).some((key) => key.startsWith(prefix))

/** Whether `node` is under a React root that has not taken it over. It may never do so, and gives no sign when it does. */
export function awaitsReact(node: Node): boolean {
  if (hasKey(node, '__reactFiber$')) return false
  let above = unmasked(node).parentNode
  while (above && !hasKey(above, '__reactContainer$')) above = unmasked(above).parentNode
  return !!above
}

/** While there are `places`, hides the children in the default slot that are at none of them. */
export function showOnly(host: HTMLElement | undefined, places: ReadonlyObservable<number[]>): void {
  let sheet: CSSStyleSheet | undefined

  function update(): void {
    if (!sheet && !places().length) return
    const root = host!.shadowRoot!
    // A DOM made for tests may have none.
    if (!CSSStyleSheet.prototype.replaceSync) return
    if (!root.adoptedStyleSheets.includes(sheet!)) {
      sheet = new host!.ownerDocument.defaultView!.CSSStyleSheet()
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
    }
    const others = places().map((place) => `:not(:nth-child(${place}))`).join('')
    sheet!.replaceSync(others && `[name=""]::slotted(${others}) { display: none !important }`)
  }

  if (!host) return
  onMount(() => {
    update()
    places.subscribe(update)
  })
  onDispose(() => {
    const root = host.shadowRoot!
    if (sheet) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet)
  })
}
