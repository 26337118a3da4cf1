// TKO's JSX is a tree of `{ elementName, attributes, children }`, which programs read, copy and write by hand.
import { pureComputed } from '../../bindings/reactive/computed.js'
import { unowned } from '../../lifecycle/ownership.js'
import { readLive } from '../../reactive/live.js'
import { isObservable } from '../../reactive/observable.js'
import type { SwitchedOn } from '../../reactive/types.js'
import { isObject } from '../../view/attributes.js'
import {
  type AnyComponent, DESCRIPTION, type Description, Fragment, isDescription, jsx, type Props, type View,
} from '../../view/description.js'
import { type h, isChild } from '../../dom/h.js'
import type { JSX } from '../../view/jsx/namespace.js'
import { isTko } from '../mode.js'

interface Tree {
  elementName: string | AnyComponent
  attributes?: Props | undefined
  children?: unknown[] | undefined
}

type Created = Description & { elementName: string | AnyComponent; attributes: Props; children: unknown[] }

/** TKO's takes any attributes, and its programs look into the result. The first form types a listener's event. */
type CreateTree = {
  <Tag extends keyof JSX.IntrinsicElements>(
    tag: Tag,
    attributes?: JSX.IntrinsicElements[Tag] | null,
    ...children: View[]
  ): Created
  (tag: string, attributes?: object | null, ...children: unknown[]): Created
}

type CreateElement = 'tko' extends keyof SwitchedOn ? CreateTree & typeof h : typeof h

/** Among an element's props: an attribute named `children`, which JSX otherwise mixes up with the content. */
export const CHILDREN_ATTRIBUTE = Symbol()

/** Marks the `attributes` and `children` that `createElement` made. JSON cannot hold it, so data cannot pose as markup. */
const AUTHORED = Symbol()

function describe({ elementName, attributes = {}, children = [] }: Tree): Description {
  const props: Props = { ...attributes }
  if ('children' in props) Object.assign(props, { [CHILDREN_ATTRIBUTE]: props.children })
  if (children.length) props.children = children.length > 1 ? children : children[0]
  return jsx(elementName, props)
}

function authored<Part extends object>(part: Part): Part {
  return Object.defineProperty(part, AUTHORED, {})
}

/** A tree that is also a description. It may be edited until it is first shown. */
class DescribedTree implements Description, Tree {
  elementName: Tree['elementName']
  attributes: Props
  children: unknown[]
  #description: Description | undefined

  constructor(elementName: Tree['elementName'], attributes: Props, children: unknown[]) {
    this.elementName = elementName
    this.attributes = authored(attributes)
    this.children = authored(children)
  }

  get brand(): symbol {
    return DESCRIPTION
  }

  get type(): Description['type'] {
    return (this.#description ??= describe(this)).type
  }

  get props(): Props {
    return (this.#description ??= describe(this)).props
  }
}

function createTree(type: Tree['elementName'], props?: unknown, ...children: unknown[]): View {
  const hasProps = !isChild(props)
  if (!hasProps) children.unshift(props)
  if (isTko && type === Fragment) return children as View[]
  return new DescribedTree(type, hasProps ? { ...(props as Props) } : {}, children)
}

export const createElement: CreateElement = createTree as CreateElement

export function isTree(value: unknown): value is Tree {
  if (!isObject(value) || isDescription(value)) return false
  return typeof value.elementName === 'string' || typeof value.elementName === 'function'
}

/** Whether `value` is a copy, such as `{ ...tree, attributes }`, that keeps a part of what `createElement` made. */
export function isCopiedTree(value: unknown): boolean {
  return isTree(value) && [value.attributes, value.children].some((part) => isObject(part) && AUTHORED in part)
}

/** The same view for the same tree or observable, so that a list keeps its row. */
const converted = new WeakMap<object, View>()

function convert(child: unknown): View {
  if (Array.isArray(child)) return child.map(convert)
  if (!isTree(child) && !isObservable(child)) return child as View
  if (!converted.has(child)) converted.set(child, isTree(child) ? describeDeeply(child) : follow(child))
  return converted.get(child)
}

function describeDeeply({ elementName, attributes, children }: Tree): Description {
  return describe({ elementName, attributes, children: [children ?? []].flat().map(convert) })
}

function follow(source: unknown): View {
  return unowned(() => pureComputed(() => convert(readLive(source))))
}

/** For what its author gave as a whole view or template, where trees that were written by hand are markup. */
export function viewOfTrees(view: unknown): View {
  if (Array.isArray(view)) return view.map(viewOfTrees)
  return isTree(view) ? describeDeeply(view) : (view as View)
}
