// The links and controls that columns render, and how the keyboard reaches them.
import { onDispose } from 'elko'
import { activeBeside } from '../shared/focus.js'
import { unmasked } from '../shared/unmasked.js'

const FOCUSABLE =
  ':is(a, area)[href], button, input, select, textarea, summary, iframe, [controls], [contenteditable], [tabindex]'

/** The `tabindex` that a control had before it was taken out of the tab order. */
const ownTabIndexes = new WeakMap<Element, string | null>()

/** What `root` holds that can have the focus. A shadow host stands for the controls in it. */
function controlsIn(root: ParentNode, selector = '*'): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(selector)].filter((node) => {
    const { shadowRoot } = unmasked(node)
    return unmasked(node).matches(FOCUSABLE) || (shadowRoot && controlsIn(shadowRoot).length)
  })
}

/** The same, with those in open shadow roots in place of their hosts. */
export function deepControlsIn(root: ParentNode): HTMLElement[] {
  return controlsIn(root).flatMap((node) => {
    const { shadowRoot } = unmasked(node)
    const inner = shadowRoot ? deepControlsIn(shadowRoot) : []
    return inner.length ? inner : node
  })
}

export function hasFocus(control: Element): boolean {
  return activeBeside(control) === control
}

/** Gives the focus to the first of a cell's controls that takes it. Returns whether one did. */
export function enterCell(cell: Element): boolean {
  const content = cell.querySelector('.text')
  return !!content && deepControlsIn(content).some((control) => {
    if (!ownTabIndexes.has(control) && unmasked(control).getAttribute('tabindex') === '-1') return false
    unmasked(control).focus()
    return hasFocus(control)
  })
}

function setTabStop(control: HTMLElement, isStop: boolean): void {
  const node = unmasked(control)
  const current = node.getAttribute('tabindex')
  if (!isStop && current !== '-1') {
    ownTabIndexes.set(control, current)
    node.setAttribute('tabindex', '-1')
  } else if (isStop && ownTabIndexes.has(control)) {
    // Chromium would take the focus away from what is in it.
    if (node.shadowRoot && hasFocus(control)) return
    const own = ownTabIndexes.get(control)
    ownTabIndexes.delete(control)
    if (own == null) node.removeAttribute('tabindex')
    else node.setAttribute('tabindex', own)
  }
}

/** Until `signal` aborts, only the controls of a cell that the user has gone into are tab stops. */
export function keepOneTabStop(grid: HTMLElement, signal: AbortSignal): void {
  function update(focused = activeBeside(grid)): void {
    const entered = unmasked(focused)?.closest('.text')
    for (const control of controlsIn(grid, '.text *')) {
      setTabStop(control, signal.aborted || !!entered?.contains(control))
    }
  }
  const updateOnTab = ({ key }: KeyboardEvent): unknown => key === 'Tab' && update()
  const updateNow = (): void => update()
  const updateForNext = ({ relatedTarget }: FocusEvent): void => update(relatedTarget as Element | null)
  const page = grid.ownerDocument
  const observer = new MutationObserver(updateNow)
  observer.observe(grid, { subtree: true, childList: true })
  grid.addEventListener('focusin', updateNow)
  grid.addEventListener('focusout', updateForNext)
  // The observer sees neither a new attribute nor what a custom element renders later.
  page.addEventListener('keydown', updateOnTab, true)
  update()
  onDispose(() => {
    observer.disconnect()
    grid.removeEventListener('focusin', updateNow)
    grid.removeEventListener('focusout', updateForNext)
    page.removeEventListener('keydown', updateOnTab, true)
    update()
  })
}
