// The attributes that every element takes.
import type { View } from '../description.js'

type Absent = false | null | undefined

/** A value, or an observable or a function that gives one. */
export type Live<T> = T | Absent | (() => T | Absent)
/** The further ways that `elko/bindings` adds to give an attribute a `T`, one to a member. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface AddedValues<T> {}
type Attribute<T> = Live<T | AddedValues<T | Absent>[keyof AddedValues<unknown>]>
export type LiveAll<Attributes> = { [Name in keyof Attributes]?: Attribute<Attributes[Name]> }
/** An observable or a writable computed that holds some kind of `T`. */
export type Writable<T> = { (value: never): unknown; peek(): T }

export type Numeric = number | `${number}`
export type Booleanish = boolean | 'true' | 'false'
/** The keywords are offered, and any other text is allowed. */
export type Suggest<Keywords extends string> = Keywords | (string & Record<never, never>)

type ClassValue = Live<string | { [name: string]: unknown } | readonly ClassValue[]>

type StyleName = {
  [Name in keyof CSSStyleDeclaration]: CSSStyleDeclaration[Name] extends string ? Name : never
}[Exclude<keyof CSSStyleDeclaration, number | symbol | 'cssText'>]

type StyleObject = { [Name in StyleName]?: Live<string | number> } & {
  [name: `${string}-${string}`]: Live<string | number>
}

export type Handler<Target, E> = Bivariant<E & { readonly currentTarget: Target }> | Absent

/** For an event of unknown type: the listener may say which it expects. */
export type AnyHandler = Bivariant<Event> | Absent

type Bivariant<E> = { handle(event: E): unknown }['handle']

/** For types only: an element's own events, by name. */
export interface FiresEvents<Events> {
  readonly '~fires'?: Events
}

/** The event names of more than one word, as they are spelled after `on`. */
type CompoundEvent =
  | `Animation${'Cancel' | 'End' | 'Iteration' | 'Start'}`
  | `${'Aux' | 'Dbl'}Click`
  | `Before${'Input' | 'Match' | 'Toggle'}`
  | `CanPlay${'' | 'Through'}`
  | `Composition${'End' | 'Start' | 'Update'}`
  | `Context${'Lost' | 'Menu' | 'Restored'}`
  | `${'Cue' | 'Duration' | 'Fullscreen' | 'Rate' | 'Selection' | 'Slot' | 'Volume'}Change`
  | `Drag${'End' | 'Enter' | 'Leave' | 'Over' | 'Start'}`
  | `Focus${'In' | 'Out'}`
  | `${'Got' | 'Lost'}PointerCapture`
  | `Key${'Down' | 'Press' | 'Up'}`
  | `Loaded${'Data' | 'Metadata'}`
  | `${'Mouse' | 'Pointer'}${'Down' | 'Enter' | 'Leave' | 'Move' | 'Out' | 'Over' | 'Up'}`
  | `Touch${'Cancel' | 'End' | 'Move' | 'Start'}`
  | `Transition${'Cancel' | 'End' | 'Run' | 'Start'}`
  | 'FormData' | 'FullscreenError' | 'LoadStart' | 'PointerCancel' | 'ScrollEnd' | 'SelectStart' | 'TimeUpdate'

/** After `on`, `bind`, `prop` and `attr`. The second is for the compilers that refuse a colon. */
export type Separator = ':' | '$'

type EventName = keyof HTMLElementEventMap

type Listeners<Target> = {
  [Name in CompoundEvent | Capitalize<EventName> | EventName as `on${Name}`]?: Handler<
    Target,
    Lowercase<Name> extends EventName ? HTMLElementEventMap[Lowercase<Name>] : Event
  >
} & { [Name in EventName as `on${Separator}${Name}`]?: Handler<Target, HTMLElementEventMap[Name]> }

interface Prefixed {
  [name: `on${Separator}${string}`]: AnyHandler
  [name: `${'prop' | 'attr' | 'bind'}${Separator}${string}`]: unknown
  [name: `ko-${string}`]: unknown
  [name: `${'data' | 'aria'}-${string}`]: Attribute<string | number | boolean>
}

export interface Core<Target> {
  children?: View
  key?: unknown
  /** Called with the element, inside its owner. */
  ref?: ((element: Target) => unknown) | undefined
  class?: ClassValue | Attribute<string>
  style?: Attribute<string | StyleObject>
}

export interface Shared {
  autofocus: boolean
  exportparts: string
  id: string
  lang: string
  nonce: string
  part: string
  role: string
  slot: string
  tabindex: Numeric
  tabIndex: Numeric
}

export type CommonAttributes<Target> = Core<Target> & LiveAll<Shared> & Listeners<Target> & Prefixed

export type { Prefixed }
