// Carries what a visitor did to the server's markup over its coming alive.
import { unmasked } from '../../lifecycle/unmasked.js'
import { changesTo, type Control, isStateful, type Redo } from './visitor-changes.js'

interface Noted {
  _node: Element
  _kind: string
  _changes: Redo[]
  /** If it has the focus. */
  _selection: [number | null, number | null] | undefined
}

function statefulIn(root: ParentNode, found: Element[] = []): Element[] {
  for (let node = unmasked(root).firstElementChild; node; node = unmasked(node).nextElementSibling) {
    const element = unmasked(node)
    if (isStateful(element)) found.push(node)
    if (element.shadowRoot) statefulIn(element.shadowRoot, found)
    statefulIn(node, found)
  }
  return found
}

/** An element is succeeded by the one that has the same rank among those of its kind. */
function kindOf(node: Element): string {
  const { localName, type, name } = unmasked(node) as Control
  return `${localName} ${type} ${name}`
}

function note(node: Element): Noted {
  const control = unmasked(node) as Control
  const isFocused = (control.getRootNode() as Document).activeElement === node
  return {
    _node: node,
    _kind: kindOf(node),
    _changes: changesTo(node),
    _selection: isFocused ? [control.selectionStart, control.selectionEnd] : undefined,
  }
}

/**
 * Notes the changes and the focus under `root`. Returns a function that puts them back, on the elements that were
 * adopted and on those that took another's place, and fires the events that the view's bindings listen for.
 */
export function noteVisitorState(root: ParentNode): ((adopted: ReadonlySet<Node>) => void) | undefined {
  const noted = statefulIn(root).map(note)
  if (!noted.length) return undefined
  return (adopted) => {
    let current: Element[] | undefined
    // Paired first, because an edit can change the view.
    const targets = noted.map(({ _node: node, _kind: kind, _changes: changes, _selection: selection }, index) => {
      if (unmasked(node).isConnected) return adopted.has(node) ? node : undefined
      if (!changes.length && !selection) return undefined
      const rank = noted.slice(0, index).filter((other) => other._kind === kind).length
      return (current ??= statefulIn(root)).filter((other) => kindOf(other) === kind)[rank]
    })
    noted.forEach(({ _changes: changes, _selection: selection }, index) => {
      const target = unmasked(targets[index]) as Control | undefined
      if (!target?.isConnected) return
      for (const redo of changes) redo(target)
      if (!selection) return
      target.focus({ preventScroll: true })
      if (typeof selection[0] === 'number') target.setSelectionRange(...selection)
    })
  }
}
