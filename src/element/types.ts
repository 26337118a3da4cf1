import type { Observable } from '../reactive/types.js'
import type { View } from '../view/description.js'
import type { FiresEvents } from '../view/jsx/common.js'
import type { Command, ElementEvent, Params, ParamSpecs, Prop, Query } from '../view/params/specs.js'

/** A component's second argument. Both are `undefined` on a server. */
export interface ComponentHost {
  readonly element: HTMLElement | undefined
  readonly internals: ElementInternals | undefined
}

export type ElementComponent<Specs extends ParamSpecs> =
  | ((params: Params<Specs>, host: ComponentHost) => View)
  | (new (params: Params<Specs>, host: ComponentHost) => { template(): View })

/** The same rule as `kebabCase`: a dash goes between a small letter or a digit and a capital. */
export type KebabCase<Name extends string> =
  Name extends `${infer First}${infer Second}${infer Rest}` ?
    `${Lowercase<First>}${Dash<First, Second>}${KebabCase<`${Second}${Rest}`>}`
  : Lowercase<Name>

type Dash<First extends string, Second extends string> =
  Second extends Lowercase<Second> ? ''
  : First extends '-' | '_' | '$' ? ''
  : First extends Lowercase<First> ? '-'
  : ''

type Literal<Name> =
  Name extends string ?
    string extends Name ?
      never
    : Name
  : never

type EventName<Name extends string, Spec> =
  Spec extends ElementEvent<unknown, infer Options> ?
    Options extends { name: infer Given extends string } ?
      Literal<Given>
    : KebabCase<Name>
  : Spec extends Prop<unknown, infer Options> ?
    'notify' extends keyof Options ?
      (true extends Options['notify'] ? `${KebabCase<Name>}-changed` : never) | Literal<Options['notify']>
    : never
  : never

type Carried<Spec> = Spec extends Prop<infer T> | ElementEvent<infer T> | Command<infer T> ? T : never

/** The events of an element with these `params`, by name. */
export type EventsOf<Specs extends ParamSpecs> = {
  [Name in keyof Specs & string as EventName<Name, Specs[Name]>]: CustomEvent<Carried<Specs[Name]>>
}

declare global {
  interface GlobalEventHandlersEventMap {
    'elko-error': CustomEvent<unknown>
  }
}

type NamesOf<Specs, Kind> = { [Name in keyof Specs]: Specs[Name] extends { kind: Kind } ? Name : never }[keyof Specs]

export type PropsOf<Specs extends ParamSpecs> = { -readonly [Name in NamesOf<Specs, 'prop'>]: Carried<Specs[Name]> }

type CommandsOf<Specs extends ParamSpecs> = {
  [Name in NamesOf<Specs, 'command'>]: (message: Carried<Specs[Name]>) => void
}

type QueriesOf<Specs extends ParamSpecs> = {
  [Name in NamesOf<Specs, 'query'>]: Specs[Name] extends Query<infer In, infer Out> ?
    (...question: undefined extends In ? [question?: In] : [question: In]) => Promise<Awaited<Out>>
  : never
}

// TypeScript 5.4 does not see that a key of `EventsOf` can index it.
type EventOf<Specs extends ParamSpecs, Type> = EventsOf<Specs> extends infer Events ? Events[Type & keyof Events] : never

export interface ElementMembers<Specs extends ParamSpecs> extends FiresEvents<EventsOf<Specs>> {
  readonly observables: { readonly [Name in NamesOf<Specs, 'prop'>]: Observable<Carried<Specs[Name]>> }
  readonly channels: Pick<Params<Specs>, NamesOf<Specs, 'command' | 'event'>>
  addEventListener<Type extends keyof EventsOf<Specs>>(
    type: Type,
    listener: (event: EventOf<Specs, Type>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void
  removeEventListener<Type extends keyof EventsOf<Specs>>(
    type: Type,
    listener: (event: EventOf<Specs, Type>) => unknown,
    options?: boolean | EventListenerOptions,
  ): void
}

/** An instance of an element with these `params`. */
export type ElkoElement<Specs extends ParamSpecs> = ElementMembers<Specs> &
  PropsOf<Specs> &
  CommandsOf<Specs> &
  QueriesOf<Specs> &
  HTMLElement

export interface ElementClass<Specs extends ParamSpecs, Extra = unknown> {
  new (): ElkoElement<Specs> & Extra
  readonly prototype: ElkoElement<Specs> & Extra
  readonly observedAttributes: string[]
  readonly params: Specs
}
