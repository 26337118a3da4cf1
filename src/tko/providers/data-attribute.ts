import { accessorsFromValues } from '../../bindings/engine/bind-node.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { namedAccessors, prefixedAttributes } from './ko-attributes.js'
import { mergeAccessors } from './merge.js'
import { ElementProvider } from './provider.js'

type GetValues = { get(context: BindingContext, element: Element): object | null | undefined }['get']

/** By selector: a binding string, expressions or values by name, or a function that gives the values. */
export type BindingSchema = Record<string, string | Record<string, unknown> | GetValues>

const PREFIX = 'data-ko-'

/** Reads `data-ko-text="name"`, and gives bindings to the elements that a schema selects. */
export class DataAttributeProvider extends ElementProvider {
  readonly schema: BindingSchema

  constructor({ schema = {} }: { schema?: BindingSchema } = {}) {
    super()
    for (const [selector, bindings] of Object.entries(schema)) {
      if (!bindings || !/string|object|function/.test(typeof bindings)) {
        throw TypeError(`elko: the schema's "${selector}" needs a string, an object or a function, not ${bindings}`)
      }
    }
    this.schema = schema
  }

  override nodeHasBindings(node: Node): boolean {
    return !!prefixedAttributes(node, PREFIX) || this._selectorsOf(node).length > 0
  }

  /** The attributes win over the schema, and a later selector over an earlier one. */
  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    const fromSchema = this._selectorsOf(node).map((selector) => {
      const bindings = this.schema[selector]!
      if (typeof bindings === 'string') return this.parseBindings(bindings, node, context)
      if (typeof bindings === 'function') return accessorsFromValues(() => bindings(context, node as Element))
      return namedAccessors(bindings, node, context)
    })
    const own = namedAccessors(prefixedAttributes(node, PREFIX) ?? {}, node, context)
    return fromSchema.reduceRight<BindingAccessors | undefined>(mergeAccessors, own)
  }

  /** @internal */
  _selectorsOf(node: Node): string[] {
    return Object.keys(this.schema).filter((selector) => unmasked(node as Element).matches?.(selector))
  }
}
