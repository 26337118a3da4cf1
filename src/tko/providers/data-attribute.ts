import { accessorsFromValues } from '../../bindings/engine/bind-node.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { refuseUnknownOptions } from './known-options.js'
import { namedAccessors, parseAccessors, prefixedAttributes } from './ko-attributes.js'
import { mergeAccessors } from './merge.js'
import { ElementProvider } from './provider.js'

type GetValues = { get(context: BindingContext, element: Element): object | null | undefined }['get']

/** One node's bindings: a binding string, expressions or values by name, or a function that gives the values. */
export type SchemaBindings = string | Record<string, unknown> | GetValues

/** The bindings by selector. */
export type BindingSchema = Record<string, SchemaBindings>

const PREFIX = 'data-ko-'

function checkSelector(selector: string): void {
  try {
    globalThis.document?.createDocumentFragment().querySelector(selector)
  } catch (cause) {
    throw TypeError(`elko: the schema's "${selector}" is not a valid selector`, { cause })
  }
}

export function checkSchema(schema: BindingSchema): void {
  for (const [selector, bindings] of Object.entries(schema)) {
    checkSelector(selector)
    if (!bindings || !/string|object|function/.test(typeof bindings)) {
      throw TypeError(`elko: the schema's "${selector}" needs a string, an object or a function, not ${bindings}`)
    }
  }
}

export function schemaAccessors(bindings: SchemaBindings, node: Node, context: BindingContext): BindingAccessors {
  if (typeof bindings === 'string') return parseAccessors(bindings, node, context)
  if (typeof bindings === 'function') return accessorsFromValues(() => bindings(context, node as Element))
  return namedAccessors(bindings, node, context)
}

function selectorsOf(schema: BindingSchema, node: Node): string[] {
  return Object.keys(schema).filter((selector) => unmasked(node as Element).matches?.(selector))
}

/** A later selector wins over an earlier one. */
export function selectedAccessors(
  schema: BindingSchema,
  node: Node,
  context: BindingContext,
  read: typeof schemaAccessors = schemaAccessors,
): BindingAccessors | undefined {
  return selectorsOf(schema, node)
    .map((selector) => read(schema[selector]!, node, context))
    .reduceRight<BindingAccessors | undefined>(mergeAccessors, undefined)
}

/** Reads `data-ko-text="name"`, and gives bindings to the elements that a schema selects. */
export class DataAttributeProvider extends ElementProvider {
  readonly schema: BindingSchema

  constructor(options: { schema?: BindingSchema } = {}) {
    super()
    // A subclass may have options of its own.
    if (new.target === DataAttributeProvider) refuseUnknownOptions('DataAttributeProvider', options, ['schema'])
    this.schema = options.schema ?? {}
    checkSchema(this.schema)
  }

  override nodeHasBindings(node: Node): boolean {
    return !!prefixedAttributes(node, PREFIX) || selectorsOf(this.schema, node).length > 0
  }

  /** The attributes win over the schema. */
  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    // A subclass may parse in its own way.
    const read = (bindings: SchemaBindings): BindingAccessors =>
      typeof bindings === 'string'
        ? this.parseBindings(bindings, node, context)
        : schemaAccessors(bindings, node, context)
    const own = namedAccessors(prefixedAttributes(node, PREFIX) ?? {}, node, context)
    return mergeAccessors(own, selectedAccessors(this.schema, node, context, read))
  }
}
