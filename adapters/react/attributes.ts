// React has other rules for a custom element's attributes than for a <div>'s, and they differ between its versions.
import type { Values } from './types.js'

const FOR_REACT = /^(on[A-Z].*|style|is|dangerouslySetInnerHTML|suppress[A-Z]\w+)$/
/** `false` is a value of these, and not their absence. */
const WORDED = /^((aria|data)-.*|contentEditable|draggable|spellCheck|value)$/i
const FLAGS = /^(hidden|inert|itemScope|autoFocus)$/
const RENAMED = new Map([['className', 'class'], ['htmlFor', 'for']])
/** The members of a form control that only stand for an attribute. */
const FORM_MEMBERS = /^(form|type|value)$/

function textOf(name: string, value: unknown): string | undefined {
  if (value == null || typeof value === 'symbol') return undefined
  if (FLAGS.test(name) && (typeof value !== 'string' || name === 'itemScope')) return value ? '' : undefined
  if (typeof value === 'boolean' && !WORDED.test(name)) return value ? '' : undefined
  return String(value)
}

/** The props for which React writes on the element what it would write on a <div> for `props`. */
export function asOnDiv(props: [string, unknown][], type: CustomElementConstructor, setsProperties: boolean): Values {
  const written: Values = {}
  const builtIn = globalThis.HTMLElement?.prototype
  for (const [name, value] of props) {
    const isGlobal = builtIn && name in builtIn
    const isOwnMember = name in type.prototype && !isGlobal && !('formAssociated' in type && FORM_MEMBERS.test(name))
    const isRich = typeof value === 'function' || (typeof value === 'object' && value && !isGlobal)
    if (FOR_REACT.test(name) || isOwnMember || isRich) {
      written[name] = value
      continue
    }
    const [attribute, text] = [RENAMED.get(name) ?? name, textOf(name, value)]
    if (text === undefined || (name === 'autoFocus' && builtIn)) continue
    // React 19 assigns to a property of that name if there is one. None is in capitals, and an attribute has no case.
    written[setsProperties ? attribute.toUpperCase() : attribute.toLowerCase()] = text
  }
  return written
}
