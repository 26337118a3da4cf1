import type { BindingContext } from '../../bindings/engine/context.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { splitEntries } from '../../bindings/parser/split.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable, unwrap } from '../../reactive/observable.js'
import { refuseUnknownOptions } from './known-options.js'
import { mergeAccessors } from './merge.js'
import { ElementProvider } from './provider.js'
import { noteViews, written as byViews } from './written-text.js'

/** For each binding that a convention gives: those in a `data-bind` that take its place. */
const RIVALS: Record<string, RegExp> = {
  value: /^(value|textInput|checked|selectedOptions)$/i,
  checked: /^checked$/,
  click: /^click$/,
  enable: /^(enable|disable)$/,
  'attr.src': /^attr\.src$/,
  text: /^(text|html|foreach|each|template|component|options|if|ifnot|unless|with|using|let)$/,
}

const PATH = /^[\w$]+(?:\.[\w$]+|\[\d+\])*$/

const OPTIONS = ['attribute', 'valueUpdate']

function isName(value: unknown): boolean {
  return typeof value === 'string' && /^\S+$/.test(value)
}

function bindingFor({ localName: tag, type }: HTMLInputElement): string {
  if (tag === 'input' && /^(checkbox|radio)$/.test(type)) return 'checked'
  if (tag === 'button' || tag === 'a' || (tag === 'input' && /^(button|submit|reset|image)$/.test(type))) return 'click'
  if (/^(input|select|textarea)$/.test(tag)) return 'value'
  return tag === 'img' ? 'attr.src' : 'text'
}

/** A link has no disabled state, so it says that it is disabled and ignores clicks. */
function guardLink(click: () => unknown, enable: () => unknown): BindingAccessors {
  return { click: () => (enable() ? click() : () => {}), 'attr.aria-disabled': () => (enable() ? null : 'true') }
}

/** Not by `typeof`, which under TKO's rules unwraps an observable, and that may hold `undefined`. */
function isDefined(read: () => unknown): boolean {
  try {
    return read() !== undefined
  } catch (error) {
    if (error instanceof ReferenceError) return false
    throw error
  }
}

/** Reads `data-name="x"`, and picks the binding from the kind of element. */
export class ConventionProvider extends ElementProvider {
  readonly attribute: string
  /** The events, besides `change`, at which a field writes its value. */
  readonly valueUpdate: string | readonly string[] | undefined

  constructor(options: { attribute?: string; valueUpdate?: string | readonly string[] } = {}) {
    super()
    // A subclass may have options of its own.
    if (new.target === ConventionProvider) refuseUnknownOptions('ConventionProvider', options, OPTIONS)
    const { attribute = 'data-name', valueUpdate } = options
    if (!isName(attribute)) throw TypeError('elko: "attribute" of ConventionProvider must be the name of an attribute')
    if (![valueUpdate ?? []].flat().every(isName)) {
      throw TypeError('elko: "valueUpdate" of ConventionProvider must be the name of an event, or a list of them')
    }
    this.attribute = attribute
    this.valueUpdate = valueUpdate
    noteViews()
  }

  override nodeHasBindings(node: Node): boolean {
    return !!unmasked(node as Element).getAttribute?.(this.attribute)
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    const element = unmasked(node as HTMLInputElement)
    const name = element.getAttribute(this.attribute)?.trim()
    // A view's attribute may hold data, which must not become code.
    if (!name || (byViews.has(node) && !PATH.test(name))) return undefined
    const written = element.getAttribute('data-bind') ?? ''
    const explicit = this.parseBindings(written, node, context)
    const keys = splitEntries(written).map(({ _pair: pair }) => pair.key ?? pair.unknown!)
    const isFree = (binding: string): boolean => !keys.some((key) => RIVALS[binding]!.test(key))
    const binding = bindingFor(element)
    if (!isFree(binding)) return explicit

    let own = this.parseBindings(`'${binding}': ${name}`, node, context)
    if (binding === 'value' && this.valueUpdate) own.valueUpdate = () => this.valueUpdate
    const enable = binding === 'click' && isFree('enable') && this._guardOf(name, node, context)
    if (enable) own = element.localName === 'a' ? { ...guardLink(own.click!, enable), enable } : { ...own, enable }
    const src = own['attr.src']
    // `attr: { src }` is explicit too.
    if (src && explicit.attr) own['attr.src'] = () => Object(unwrap(explicit.attr!())).src ?? src()
    return mergeAccessors(explicit, own)
  }

  /** @internal For `save`, reads `canSave` or else `cansave`, if there is one. */
  _guardOf(name: string, node: Node, context: BindingContext): (() => unknown) | undefined {
    const [, path, first, rest] = /^((?:[\w$[\]]+\.)*)([\w$])([\w$]*)$/.exec(name) ?? []
    if (!first) return undefined
    const read = (expression: string): unknown => this.parseBindings(`_: ${expression}`, node, context)._!()
    const guard = [first.toUpperCase(), first]
      .map((initial) => `${path}can${initial}${rest}`)
      .find((candidate) => outside(() => isDefined(() => read(candidate))))
    if (!guard) return undefined
    return () => {
      const value = read(guard)
      return unwrap(typeof value === 'function' && !isObservable(value) ? read(`${guard}($data)`) : value)
    }
  }
}
