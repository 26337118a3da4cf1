import { tagName, withColons } from './names.js'

/** Marks a description. A symbol cannot come out of JSON, so data cannot pose as markup. */
export const DESCRIPTION: unique symbol = Symbol.for('elko.view')

export type Props = Record<string, unknown>

/** What JSX and `h` return: a plan for nodes, which can be mounted any number of times. */
export interface Description {
  readonly brand: symbol
  readonly type: string | AnyComponent
  readonly props: Props
}

/** The further kinds of child that `elko/bindings` adds, one to a member. */
export interface AddedViews {}

/** Anything that can be shown. */
export type View =
  | Description
  | Node
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | void
  | readonly View[]
  | (() => View)
  // Not of View, which TypeScript could never finish awaiting.
  | PromiseLike<unknown>
  | AddedViews[keyof AddedViews]

export type FunctionComponent<Params = Record<never, never>> = (params: Params) => View
export type ComponentClass<Params = Record<never, never>> = new (params: Params) => { template(): View }
export type AnyComponent = ((params: never, host: never) => View) | (new (params: never, host: never) => object)

/** A component with a function under this key builds its own nodes, and is not called in a browser. */
export const MOUNT = Symbol()

export function isDescription(value: unknown): value is Description {
  return (value as Description | undefined)?.brand === DESCRIPTION
}

/** Whether `view` is a component to be called. */
export function isComponentCall(view: unknown): view is Description & { type: AnyComponent } {
  return isDescription(view) && typeof view.type === 'function' && !(MOUNT in view.type)
}

/** Whether `view` is one element that stays put. In light DOM a slot gives way, and what names one moves there. */
export function isTag(view: unknown): view is Description & { type: string } {
  return isDescription(view) && typeof view.type === 'string' && view.type !== 'slot' && !view.props.slot
}

/** Describes a component, or a tag whose names are already as the DOM has them. */
export function describe(type: string | AnyComponent, props: Props): Description {
  return { brand: DESCRIPTION, type, props }
}

/** JSX's meaning. Mounting a tag from here needs the general rules, which the public `jsx` in dom/jsx.ts brings. */
export function jsx(type: string | AnyComponent, props: Props, key?: unknown): Description {
  if (typeof type === 'string') {
    type = tagName(type)
    props = withColons(props)
  }
  return describe(type, key === undefined ? props : { ...props, key })
}

export function Fragment(params: { children?: View }): View {
  return params.children
}

/** The text that a value shows as a child, or `undefined` if it is more than text. */
export function textOf(value: unknown): string | undefined {
  if (value == null || typeof value === 'boolean') return ''
  return typeof value === 'object' || typeof value === 'function' ? undefined : String(value)
}

/** For an object that is no view: its own text, such as a date's. One that has none is a mistake. */
export function textOfObject(value: object): string {
  if (!value.toString || value.toString === Object.prototype.toString) {
    const advice = '_$litType$' in value ? 'use html from elko/lit' : 'show one of its values'
    throw TypeError(`elko: cannot show an object with the keys {${Object.keys(value)}}; ${advice}`)
  }
  return String(value)
}
