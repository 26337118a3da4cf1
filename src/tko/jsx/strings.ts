// Whether a string in `ko-*` is an expression or a value.
import { Owner } from '../../reactive/kernel/owner.js'
import { isDescription, type Props } from '../../view/description.js'
import { stringValueOf } from '../../view/ko-strings.js'
import { Root } from '../../view/root.js'
import { isTko } from '../mode.js'

/** By the owner of a control-flow binding's content: whether the element with these props may have expressions. */
const contents = new WeakMap<Owner, (props: Props) => boolean>()

/** The props of all the JSX that is in `view` already, and is not made later by a component or a function. */
function writtenIn(view: unknown, found: Set<Props>): Set<Props> {
  if (Array.isArray(view)) {
    for (const child of view) writtenIn(child, found)
  } else if (isDescription(view)) {
    found.add(view.props)
    // A compiled tree has an array of values in place of its props.
    writtenIn(Array.isArray(view.props) ? view.props : view.props.children, found)
  }
  return found
}

/** The owner for the content of `foreach`, `with` and the like, whose data only an expression can reach. */
export function ownerOfDataContent(outer: Owner): Owner {
  const owner = new Owner(outer)
  contents.set(owner, () => true)
  return owner
}

/** The same for `if` and the like. They bring no data, so a component that is put inside one keeps its values. */
export function ownerOfBranch(children: unknown, outer: Owner): Owner {
  const [owner, written] = [new Owner(outer), writtenIn(children, new Set())]
  contents.set(owner, (props) => written.has(props))
  return owner
}

function allowsExpressions(props: Props, owner: Owner | undefined): boolean {
  for (; owner && !(owner instanceof Root); owner = owner._owner) if (contents.get(owner)?.(props)) return true
  return false
}

/** The string that a `ko-*` prop was given, if that is a value. A server gives no owner, and shows no such content. */
export function stringValue(props: Props, name: string, owner: Owner | undefined): string | undefined {
  const value = props[name]
  const isValue = isTko && typeof value === 'string' && !allowsExpressions(props, owner)
  return isValue ? value : stringValueOf(props, name)
}
