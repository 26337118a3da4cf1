import { Value } from '../../reactive/kernel/value.js'
import { warn } from '../../reactive/warn.js'
import { isObject } from '../attributes.js'
import type { PropDefinition } from './definition.js'

function defaultOf({ _spec: spec }: PropDefinition): unknown {
  return spec._copy ? spec._copy(spec._default) : spec._default
}

/** The node behind a prop's observable. Whatever is written to it, it holds a value of the prop's kind. */
export class PropValue extends Value {
  declare _prop: PropDefinition
  /** The element's tag, or something that has it as `localName`. */
  declare _element: { localName: string }

  constructor(prop: PropDefinition, element: { localName: string }) {
    super(defaultOf(prop))
    this._prop = prop
    this._element = element
  }

  /** Returns `undefined`, after a warning, for what cannot be converted. */
  _convert(convert: (value: never) => unknown, input: unknown): unknown {
    try {
      return input === undefined ? input : convert(input as never)
    } catch (error) {
      const shown = isObject(input) ? 'an object' : `"${String(input)}"`
      const name = this._prop._attribute || this._prop._name
      warn(`<${this._element.localName}> cannot use ${shown} for ${name}: ${(error as Error)?.message}`)
      return undefined
    }
  }

  _parse(text: string | null): unknown {
    return this._convert(this._prop._spec._converter._parse, text ?? undefined)
  }

  _accept(input: unknown): unknown {
    return this._convert(this._prop._spec._converter._accept, input)
  }

  /** The attribute's text for the current value, or null or `undefined` for none. */
  _format(): string | null | undefined {
    return this._convert(this._prop._spec._converter._format, this._value) as string | null | undefined
  }

  /** Stores a converted value; `undefined` brings the default back. */
  _store(value: unknown): void {
    super._write(value === undefined ? defaultOf(this._prop) : value)
  }

  override _write(input: unknown): void {
    this._store(this._accept(input))
  }
}
