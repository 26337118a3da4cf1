// The compiler turns a tree of built-in elements into a function from its values to its description. That is an
// ordinary component, which is how a server and hydration use it. Here it is run once, and its nodes are cloned.
import { unmasked } from '../lifecycle/unmasked.js'
import { Owner } from '../reactive/kernel/owner.js'
import { describe, type Description, isDescription, type Props, type View } from '../view/description.js'
import { onViewNode } from '../view/hooks.js'
import { onElement } from './mount-element.js'
import { mount, setCloner } from './mount.js'
import { Place } from './place.js'
import { applyLate, applyProp, isLate } from './props.js'

type Shape = (values: unknown[]) => Description
type Step = (nodes: Node[], values: unknown[], place: Place, owner: Owner) => void
type Cloner = (values: unknown[], place: Place, owner: Owner) => Element | undefined

/** On a shape that has been filled. */
const CLONE = Symbol()

/** Stands for a value while a shape is studied. */
class Hole {
  _index: number

  constructor(index: number) {
    this._index = index
  }
}

/** Writing these starts a download, which a template that is never shown must not. */
const LOADS = /^(src|srcset|poster|data|href)$/

function valueOf(given: unknown, values: unknown[]): unknown {
  return given instanceof Hole ? values[given._index] : given
}

class Template {
  _root: Element
  /** For each node that a step needs after the root: the earlier node to start from, and whether to go down from it. */
  _routes: [from: number, isChild: boolean][] = []
  _indexes = new Map<Node, number>()
  _steps: Step[] = []

  constructor(view: Description, place: Place) {
    // Steps are planned once the tree is complete, because they refer to the nodes after a hole.
    const planners: (() => void)[] = []
    this._root = this._build(view, place, planners)
    this._indexes.set(this._root, 0)
    for (const plan of planners) plan()
    this._indexes.clear()
  }

  _indexOf(node: Node): number {
    let index = this._indexes.get(node)
    if (index === undefined) {
      const { previousSibling, parentNode } = unmasked(node)
      const from = this._indexOf(previousSibling ?? parentNode!)
      this._indexes.set(node, (index = this._routes.push([from, !previousSibling])))
    }
    return index
  }

  _build({ type, props }: Description, place: Place, planners: (() => void)[]): Element {
    const tag = type as string
    const element = place._element(tag, props)
    const later = (plan: (index: number) => Step): unknown =>
      planners.push(() => this._steps.push(plan(this._indexOf(element))))
    const late: string[] = []
    // Attributes keep their order, so none is fixed after one that is not.
    let canFix = true
    for (const [name, given] of Object.entries(props)) {
      if (name === 'children' || name === 'key') continue
      const isPlain = !/^(on|style$|prop:)/.test(name) && (tag === 'a' || !LOADS.test(name))
      if (isLate(tag, name)) {
        late.push(name)
      } else if (canFix && isPlain && !(given instanceof Hole)) {
        applyProp(unmasked(element), tag, name, given, new Owner())
      } else {
        canFix &&= name.startsWith('on')
        later(
          (index) => (nodes, values, _, owner) =>
            applyProp(unmasked(nodes[index] as Element), tag, name, valueOf(given, values), owner),
        )
      }
    }

    const inside = place._inside(element, tag)
    for (const child of [props.children ?? []].flat()) {
      if (isDescription(child)) inside._add(this._build(child, inside, planners))
      else if (child instanceof Hole) this._planChild(child, element, unmasked(element).lastChild, planners)
      else inside._text(child as string)
    }

    if (late.length) {
      later((index) => (nodes, values, _, owner) => {
        const given: Props = {}
        for (const name in props)
          if (name === 'value' || late.includes(name)) given[name] = valueOf(props[name], values)
        applyLate(nodes[index] as Element, tag, given, late, owner)
      })
    }
    return element
  }

  _planChild({ _index: hole }: Hole, element: Element, previous: Node | null, planners: (() => void)[]): void {
    planners.push(() => {
      const next = previous ? unmasked(previous).nextSibling : unmasked(element).firstChild
      const [parent, before] = [this._indexOf(element), next && this._indexOf(next)]
      this._steps.push((nodes, values, place, owner) => {
        mount(values[hole] as View, new Place(nodes[parent]!, before ? nodes[before]! : null, place), owner)
      })
    })
  }

  _mount(values: unknown[], place: Place, owner: Owner): Element {
    const root = unmasked(this._root).cloneNode(true) as Element
    const nodes: Node[] = [root]
    // All are found before any is filled, which would move the others.
    for (const [from, isChild] of this._routes) {
      const node = unmasked(nodes[from]!)
      nodes.push((isChild ? node.firstChild : node.nextSibling)!)
    }
    onElement?.(root, place._parent, owner)
    onViewNode?.(root, true)
    for (const step of this._steps) step(nodes, values, place, owner)
    return place._add(root)
  }
}

function cloner(shape: Shape, size: number): Cloner {
  const view = shape(Array.from({ length: size }, (_, index) => new Hole(index)))
  const byNamespace = new Map<string | undefined, Template>()
  return (values, place, owner) => {
    // Hydration, a scoped registry and another document each need the ordinary way.
    if (place.constructor !== Place || place._creation || place._document !== document) return undefined
    const namespace = place._namespaceOf(view.type as string)
    if (!byNamespace.has(namespace)) byNamespace.set(namespace, new Template(view, place))
    return byNamespace.get(namespace)!._mount(values, place, owner)
  }
}

function cloneIfShape({ type, props }: Description, place: Place, owner: Owner): Element | undefined {
  return (type as { [CLONE]?: Cloner })[CLONE]?.(props as unknown as unknown[], place, owner)
}

/** Describes `shape` with these values. */
export function fill(shape: Shape & { [CLONE]?: unknown }, values: unknown[]): Description {
  if (!shape[CLONE]) {
    setCloner(cloneIfShape)
    shape[CLONE] = cloner(shape, values.length)
  }
  return describe(shape, values as unknown as Props)
}
