import type { BindingContext } from '../../bindings/engine/context.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { splitEntries } from '../../bindings/parser/split.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable, unwrap } from '../../reactive/observable.js'
import { mergeAccessors } from './merge.js'
import { ElementProvider } from './provider.js'

/** For each binding that a convention gives: those in a `data-bind` that take its place. */
const RIVALS: Record<string, RegExp> = {
  value: /^(value|textInput|checked|selectedOptions)$/i,
  checked: /^checked$/,
  click: /^click$/,
  enable: /^(enable|disable)$/,
  'attr.src': /^attr\.src$/,
  text: /^(text|html|foreach|each|template|component|options|if|ifnot|unless|with|using|let)$/,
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

/** Reads `data-name="x"`, and picks the binding from the kind of element. */
export class ConventionProvider extends ElementProvider {
  readonly attribute: string

  constructor({ attribute = 'data-name' }: { attribute?: string } = {}) {
    super()
    this.attribute = attribute
  }

  override nodeHasBindings(node: Node): boolean {
    return !!unmasked(node as Element).getAttribute?.(this.attribute)
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    const element = unmasked(node as HTMLInputElement)
    const name = element.getAttribute(this.attribute)?.trim()
    if (!name) return undefined
    const written = element.getAttribute('data-bind') ?? ''
    const explicit = this.parseBindings(written, node, context)
    const keys = splitEntries(written).map(({ _pair: pair }) => pair.key ?? pair.unknown!)
    const isFree = (binding: string): boolean => !keys.some((key) => RIVALS[binding]!.test(key))
    const binding = bindingFor(element)
    if (!isFree(binding)) return explicit

    let own = this.parseBindings(`'${binding}': ${name}`, node, context)
    const enable = binding === 'click' && isFree('enable') && this._guardOf(name, node, context)
    if (enable) own = element.localName === 'a' ? { ...guardLink(own.click!, enable), enable } : { ...own, enable }
    const src = own['attr.src']
    // `attr: { src }` is explicit too.
    if (src && explicit.attr) own['attr.src'] = () => Object(unwrap(explicit.attr!())).src ?? src()
    return mergeAccessors(explicit, own)
  }

  /** @internal For `save`, reads `canSave`, if there is one. */
  _guardOf(name: string, node: Node, context: BindingContext): (() => unknown) | undefined {
    const [, path, first, rest] = /^((?:[\w$[\]]+\.)*)([\w$])([\w$]*)$/.exec(name) ?? []
    if (!first) return undefined
    const guard = `${path}can${first.toUpperCase()}${rest}`
    const read = (expression: string): unknown => this.parseBindings(`_: ${expression}`, node, context)._!()
    if (outside(() => read(`typeof ${guard}`)) === 'undefined') return undefined
    return () => {
      const value = read(guard)
      return unwrap(typeof value === 'function' && !isObservable(value) ? read(`${guard}($data)`) : value)
    }
  }
}
