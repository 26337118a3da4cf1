// A shape is the description of a tree of built-in elements, with holes where its values go. Its fixed parts are built
// once, and cloned for each set of values.
import { DEV } from '../../reactive/dev.js'
import { Owner } from '../../reactive/kernel/owner.js'
import { type Description, isDescription, type Props, type View } from '../../view/description.js'
import { Hole } from '../../view/holes.js'
import { onViewNode } from '../../view/hooks.js'
import { warnIfMisnamed } from '../../view/misnamed.js'
import { onElement } from '../mount-element.js'
import { mount } from '../mount.js'
import { Place } from '../place.js'
import { applyLate, ruleFor } from '../props.js'

/** Gives nothing where the tree has to be built in the ordinary way. */
export type Cloner = (values: unknown[], place: Place, owner: Owner) => Element | undefined

/** Fills one hole of a clone, whose `nodes` have been found. */
type Step = (nodes: Node[], values: unknown[], owner: Owner, place: Place) => void

/** How to find a node from an earlier one: it is that node's first child, or else its next sibling. */
interface Route {
  _from: number
  _isChild: boolean
}

/** Writing these starts a download, which a template that is never shown must not. */
const LOADS = /^(src|srcset|poster|data|href)$/
/** A clone has no listeners and no properties, and a strict policy refuses a style that is copied as an attribute. */
const IS_NOT_COPIED = /^(on|style$|prop:)/

function valueOf(given: unknown, values: unknown[]): unknown {
  return given instanceof Hole ? values[given._index] : given
}

function childrenOf({ props }: Description): unknown[] {
  return [props.children ?? []].flat()
}

/** A form's fields hide its members, and to allow for that would slow down the walk through every other tree. */
function holdsForm(shape: unknown): boolean {
  return isDescription(shape) && (shape.type === 'form' || childrenOf(shape).some(holdsForm))
}

class Template {
  _root: Element
  /** For each node that a step needs after the root. */
  _routes: Route[] = []
  _indexes = new Map<Node, number>()
  _steps: Step[] = []

  constructor(shape: Description, place: Place) {
    // Steps are planned once the tree is complete, because they refer to the nodes after a hole.
    const planners: (() => Step)[] = []
    this._root = this._build(shape, place, planners)
    this._indexes.set(this._root, 0)
    this._steps = planners.map((plan) => plan())
    this._indexes.clear()
  }

  _indexOf(node: Node): number {
    if (!this._indexes.has(node)) {
      const { previousSibling, parentNode } = node
      const from = this._indexOf(previousSibling ?? parentNode!)
      this._routes.push({ _from: from, _isChild: !previousSibling })
      this._indexes.set(node, this._routes.length)
    }
    return this._indexes.get(node)!
  }

  _build(shape: Description, place: Place, planners: (() => Step)[]): Element {
    const { props } = shape
    const tag = shape.type as string
    const element = place._element(tag, props)
    const later = (plan: (index: number) => Step): unknown => planners.push(() => plan(this._indexOf(element)))
    const late: string[] = []
    // Attributes keep their order, so none is fixed after one that is not.
    let canFix = true
    for (const [name, given] of Object.entries(props)) {
      if (name === 'children' || name === 'key') continue
      if (DEV) warnIfMisnamed(tag, name)
      const rule = ruleFor(tag, name)
      const isCopied = !IS_NOT_COPIED.test(name) && (tag === 'a' || !LOADS.test(name))
      if (!rule) {
        late.push(name)
      } else if (canFix && isCopied && !(given instanceof Hole)) {
        rule(element, name, given, new Owner())
      } else {
        canFix &&= name.startsWith('on')
        later((index) => (nodes, values, owner) => rule(nodes[index] as Element, name, valueOf(given, values), owner))
      }
    }

    const inside = place._inside(element, tag)
    const children = childrenOf(shape)
    for (const child of children) {
      const previous = element.lastChild
      if (isDescription(child)) inside._add(this._build(child, inside, planners))
      else if (child instanceof Hole) planners.push(() => this._planChild(child, inside, previous, children.length === 1))
      else inside._text(child as string)
    }

    if (late.length) {
      const read = Object.keys(props).filter((name) => name === 'value' || late.includes(name))
      later((index) => (nodes, values, owner) => {
        const given: Props = {}
        for (const name of read) given[name] = valueOf(props[name], values)
        applyLate(nodes[index] as Element, tag, given, late, owner)
      })
    }
    return element
  }

  _planChild({ _index: hole }: Hole, place: Place, previous: Node | null, isAlone: boolean): Step {
    const { _parent: element, _isInHtml: isInHtml } = place
    const next = previous ? previous.nextSibling : element.firstChild
    const parent = this._indexOf(element)
    const before = next && this._indexOf(next)
    return (nodes, values, owner, outer) => {
      const value = values[hole]
      if (isAlone && (typeof value === 'string' || typeof value === 'number') && !onViewNode) {
        nodes[parent]!.textContent = `${value}`
        return
      }
      const inside = new Place(nodes[parent]!, before ? nodes[before]! : null, outer)
      inside._isInHtml = isInHtml
      mount(value as View, inside, owner)
    }
  }

  _mount(values: unknown[], place: Place, owner: Owner): Element {
    const routes = this._routes
    const root = this._root.cloneNode(true) as Element
    // All are found before any is filled, which would move the others.
    const nodes = new Array<Node>(routes.length + 1)
    nodes[0] = root
    for (let index = 0; index < routes.length; index++) {
      const { _from: from, _isChild: isChild } = routes[index]!
      nodes[index + 1] = (isChild ? nodes[from]!.firstChild : nodes[from]!.nextSibling)!
    }
    onElement?.(root, place._parent, owner)
    onViewNode?.(root, true)
    for (const step of this._steps) step(nodes, values, owner, place)
    return place._add(root)
  }
}

export function clonerOf(shape: Description): Cloner {
  const isClonable = !holdsForm(shape)
  const byNamespace = new Map<string | undefined, Template>()
  return (values, place, owner) => {
    // Hydration, a scoped registry and another document each need the ordinary way.
    if (!isClonable || place.constructor !== Place || place._creation || place._document !== document) return undefined
    const namespace = place._namespaceOf(shape.type as string)
    let template = byNamespace.get(namespace)
    if (!template) {
      template = new Template(shape, place)
      byNamespace.set(namespace, template)
    }
    return template._mount(values, place, owner)
  }
}
