// The members of `prop`. They are exported one by one so that a bundler keeps only those in use.
import { copyDefault } from './copy-default.js'
import type { Converter, Given, Prop, PropOptions } from './specs.js'

type NoOptions = Record<never, never>
/** A default of `undefined` makes the prop optional. */
type Or<T, Default> = T | (Default & undefined)

function declare<T, Options extends PropOptions>(
  type: Prop['type'],
  converter: Converter,
  fallback: unknown,
  options: PropOptions = {},
): Prop<T, Options> {
  return { kind: 'prop', type, options: options as Options, _default: fallback, _converter: converter }
}

/** For a prop whose default may be an array or an object. */
function copying(spec: Prop): Prop {
  return { ...spec, _copy: copyDefault }
}

function refuse(expected: string): never {
  throw Error(`expected ${expected}`)
}

function same(value: unknown): unknown {
  return value
}

/** For numbers and keywords. Frameworks remove a prop by writing null or "". */
function scalar(parse: Converter['_parse'], isReady?: (value: unknown) => boolean): Converter {
  return {
    _parse: parse,
    _format: String,
    _accept: (value) =>
      isReady?.(value) ? value
      : value == null || value === '' ? undefined
      : parse(String(value)),
  }
}

export function string<Default extends string | undefined = undefined, const Options extends PropOptions = NoOptions>(
  fallback?: Default,
  options?: Options,
): Prop<Or<string, Default>, Given<Options>> {
  const accept = (value: unknown): unknown =>
    value == null ? undefined
    : typeof value === 'function' || value.toString === Object.prototype.toString ? refuse('text')
    : String(value)
  return declare('string', { _parse: same, _format: String, _accept: accept }, fallback, options)
}

export function number<Default extends number | undefined = undefined, const Options extends PropOptions = NoOptions>(
  fallback?: Default,
  options?: Options,
): Prop<Or<number, Default>, Given<Options>> {
  const parse = (text: string): number => (text.trim() && !isNaN(+text) ? +text : refuse('a number'))
  return declare('number', scalar(parse, Number.isFinite), fallback, options)
}

export function boolean<const Options extends PropOptions = NoOptions>(
  fallback = false,
  options?: Options,
): Prop<boolean, Given<Options>> {
  const parse = (text: string): boolean => text.trim().toLowerCase() !== 'false'
  const converter: Converter = {
    _parse: parse,
    _format: (value) =>
      value ? ''
      : fallback ? 'false'
      : null,
    _accept: (value) =>
      value == null || value === '' ? undefined
      : typeof value === 'string' ? parse(value)
      : !!value,
  }
  return declare('boolean', converter, fallback, options)
}

export function oneOf<
  const Value extends string | number,
  Default extends Value | undefined = undefined,
  const Options extends PropOptions = NoOptions,
>(values: readonly Value[], fallback?: Default, options?: Options): Prop<Or<Value, Default>, Given<Options>> {
  const parse = (text: string): Value =>
    values.find((value) => `${value}` === text) ??
    values.find((value) => `${value}`.toLowerCase() === text.trim().toLowerCase()) ??
    refuse(`one of ${values.join(', ')}`)
  return { ...declare<Or<Value, Default>, Given<Options>>('oneOf', scalar(parse), fallback, options), values }
}

export function json<T>(fallback: T): Prop<T, NoOptions>
export function json<T, const Options extends PropOptions = PropOptions>(
  fallback: T,
  options: Options | undefined,
): Prop<T, Options>
export function json<T = unknown>(): Prop<T | undefined, NoOptions>
export function json(fallback?: unknown, options?: PropOptions): Prop {
  const converter: Converter = {
    _parse: (text) => JSON.parse(text),
    _format: (value) => JSON.stringify(value),
    _accept: (value) => (value === '' ? undefined : value),
  }
  return copying(declare('json', converter, fallback, options))
}

type ValueOptions = Pick<PropOptions, 'notify'>

/** Any value, as a property only. */
export function value<T>(fallback: T): Prop<T, NoOptions>
export function value<T, const Options extends ValueOptions = ValueOptions>(
  fallback: T,
  options: Options | undefined,
): Prop<T, Options>
export function value<T = unknown>(): Prop<T | undefined, NoOptions>
export function value(fallback?: unknown, options?: ValueOptions): Prop {
  const converter: Converter = { _parse: same, _format: String, _accept: same }
  return copying(declare('value', converter, fallback, { ...options, attribute: false }))
}

type CustomConverter<T> = {
  /** Throws, or returns `undefined`, for text that it cannot convert. */
  parse(text: string): T | undefined
  /** Null removes the attribute. */
  format?(value: NonNullable<T>): string | null
}

export function custom<T>(converter: CustomConverter<T>, fallback: T): Prop<T, NoOptions>
export function custom<T, const Options extends PropOptions = PropOptions>(
  converter: CustomConverter<T>,
  fallback: T,
  options: Options | undefined,
): Prop<T, Options>
export function custom<T>(converter: CustomConverter<T>, fallback: T, options?: PropOptions): Prop {
  const parse = (text: string): unknown => {
    const parsed = converter.parse(text)
    return parsed === undefined ? refuse('text that parse() accepts') : parsed
  }
  const format = (value: unknown): string | null =>
    value === null ? null
    : converter.format ? converter.format(value as NonNullable<T>)
    : String(value)
  return copying(declare('custom', { _parse: parse, _format: format, _accept: same }, fallback, options))
}
