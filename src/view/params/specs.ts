// What `params` declares. An element and a server both read these.
import type { Channel, Observable } from '../../reactive/types.js'

export interface PropOptions {
  /** The attribute's name, or `false` for none. The default is the prop's name in kebab-case. */
  attribute?: string | false
  /** Writes each change to the attribute. */
  reflect?: boolean
  /** Fires `<kebab-name>-changed`, or the named event, when the observable is written. */
  notify?: boolean | string
}

export interface EventOptions {
  /** The default is the param's name in kebab-case. */
  name?: string
  bubbles?: boolean
  composed?: boolean
  cancelable?: boolean
}

/** Each of these throws if it cannot convert. */
export interface Converter {
  _parse(text: string): unknown
  /** Null removes the attribute. */
  _format(value: unknown): string | null | undefined
  /** Converts what was written to the property. `undefined` asks for the default. */
  _accept(value: unknown): unknown
}

export interface Prop<T = unknown, Options extends PropOptions = PropOptions> {
  readonly kind: 'prop'
  readonly type: 'string' | 'number' | 'boolean' | 'oneOf' | 'json' | 'value' | 'custom'
  readonly options: Options
  /** For `oneOf`: its values. */
  readonly values?: readonly (string | number)[]
  /** For types only. The key is no symbol, which a user's declarations could not name. */
  readonly '~carries'?: T
  /** @internal */
  readonly _default: unknown
  /** @internal */
  readonly _converter: Converter
  /** @internal Gives each instance a default of its own. */
  readonly _copy?: (fallback: unknown) => unknown
}

export interface Command<T = unknown> {
  readonly kind: 'command'
  readonly '~carries'?: T
}

export interface ElementEvent<T = unknown, Options extends EventOptions = EventOptions> {
  readonly kind: 'event'
  readonly options: Options
  readonly '~carries'?: T
}

export interface Query<In = unknown, Out = unknown> {
  readonly kind: 'query'
  readonly '~carries'?: [question: In, answer: Out]
}

/** What a component receives for a query. */
export interface QueryParam<In = void, Out = void> {
  /** Has `answer` answer the element's method, until the owner at work is disposed. */
  answer(answer: (question: In) => Out | PromiseLike<Out>): void
}

export type ParamSpecs = Record<string, Prop | Command | ElementEvent | Query>

export interface EventChannel<T = void> extends Channel<T> {
  /** Dispatches the event. Returns `false` if it was cancelled. */
  send(detail: T): boolean
}

/** The object that a component receives for these `params`. */
export type Params<Specs extends ParamSpecs> = {
  readonly [Name in keyof Specs]: Specs[Name] extends Prop<infer T> ? Observable<T>
    : Specs[Name] extends ElementEvent<infer T> ? EventChannel<T>
    : Specs[Name] extends Command<infer T> ? Channel<T>
    : Specs[Name] extends Query<infer In, infer Out> ? QueryParam<In, Out>
    : never
}

/** Like `NoInfer`, so that the place of a call cannot change a default, but it does not show in types. */
export type Given<T> = [T][T extends unknown ? 0 : never]
