// lit joins a binding's values and runs its directives, and only then writes the result to `part.element`. So that is
// where the result is checked: for the bindings that need it, the element is replaced by a stand-in.
import { type AttributePart, Directive, directive, type Part, PartType } from 'lit-html/directive.js'
import { writeAttribute, writeProperty, writeStyle } from '../../src/dom/writers.js'
import { unmasked } from '../../src/lifecycle/unmasked.js'
import { HOLDS_MARKUP, HOLDS_URL, isObject, toText } from '../../src/view/attributes.js'
import { confineStyle, isOneValue } from '../../src/view/css-syntax.js'
import { isDescription } from '../../src/view/description.js'
import { isDirective, isTemplate } from '../../src/view/lit-values.js'

/** A listener's code, a style, and the names that have a namespace or may need another case. */
const NEEDS_WRITER = /^([oO][nN]|style$|[A-Z]|tabI|xml|xlink:)/

function checked({ strings }: AttributePart, element: Element): Element {
  const setAttribute = (name: string, value: unknown): void => {
    if (!/^style$/i.test(name)) writeAttribute(element, name, toText(value))
    else writeStyle(element, 'style', strings ? confineStyle(strings, `${value}`) : `${value}`, undefined)
  }
  return new Proxy(element, {
    get(_, name) {
      const member: unknown = name === 'setAttribute' ? setAttribute : Reflect.get(element, name)
      return typeof member === 'function' ? member.bind(element) : member
    },
    set: (_, name, value) => (writeProperty(element, name as string, value), true),
  })
}

/** lit's `styleMap` joins its values into one text, in which they could no longer be told apart. */
export function confineStyleMap(result: unknown): unknown {
  const [styles, ...others] = (result as { values: unknown[] }).values
  if (!isObject(styles) || Object.getPrototypeOf(styles) !== Object.prototype) return result
  const kept = Object.entries(styles).filter(([name, value]) => typeof value !== 'string' || isOneValue(name, value))
  return kept.length === Object.keys(styles).length ?
      result
    : { ...result!, values: [Object.fromEntries(kept), ...others] }
}

const guarded = /* @__PURE__ */ new WeakSet<Part>()

/** Has what lit writes for `part` go by the rules of a view. */
export function guardPart(part: Part): void {
  if (part.type === PartType.CHILD || part.type === PartType.ELEMENT || guarded.has(part)) return
  const { name, type } = part
  const holdsCode = HOLDS_URL.test(name) || HOLDS_MARKUP.test(name)
  const isChecked =
    type === PartType.PROPERTY ? holdsCode : type === PartType.ATTRIBUTE && (holdsCode || NEEDS_WRITER.test(name))
  const element = unmasked(part.element)
  if (!isChecked && element === part.element) return
  guarded.add(part)
  Object.assign(part, { element: isChecked ? checked(part as AttributePart, element) : element })
}

class Guard extends Directive {
  render(value: unknown): unknown {
    return value
  }

  override update(part: Part, [value]: [unknown]): unknown {
    guardPart(part)
    if (part.type !== PartType.CHILD || isDirective(value)) return value
    return Array.isArray(value) ? value.map(guardTemplate) : guardTemplate(value)
  }
}

const guard = /* @__PURE__ */ directive(Guard)

/** For one of lit's own templates inside ours: the same, with its writes checked. Any other value is returned as it is. */
export function guardTemplate(value: unknown): unknown {
  return isTemplate(value) && !isDescription(value) ?
      { ...value, values: value.values.map((each) => guard(each)) }
    : value
}
