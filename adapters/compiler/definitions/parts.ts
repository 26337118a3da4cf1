// Checks what is known of a definition, and chooses its parts. Whatever is unknown gets all that it could need.
import { checkComponent, checkForm, checkParams, checkStyles } from '../../../src/view/params/checks.js'
import type { ParamSpecs, Prop } from '../../../src/view/params/specs.js'
import { flattenStyles, type Styles } from '../../../src/view/styles.js'
import { BUILT_IN_MEMBERS, differsByBrowser } from './built-in-members.js'
import { isRecord, UNARY, UNKNOWN } from './evaluate.js'

/** With `Part` after it, an export of elko/compiler-runtime. See src/element/part.ts. */
export type PartName =
  | 'componentCheck' | 'stylesCheck' | 'formCheck' | 'paramsCheck'
  | 'reflecting' | 'notifying' | 'hostAccess' | 'scopedRegistry'
  | 'lightDom' | 'plainStyles' | 'anyStyles' | 'lightStyles'

const UNKNOWN_OPTIONS = { params: UNKNOWN, styles: UNKNOWN, shadow: UNKNOWN, form: UNKNOWN }

/** The rules that do not work in a shadow root's constructed sheet, and an escape, which could spell one. */
const SPECIAL_RULE = /@(import|property|font|[\w-]*\\)/i

function forComponent(label: string, component: unknown): PartName[] {
  if (component === UNKNOWN) return ['componentCheck', 'hostAccess']
  checkComponent(label, component)
  return component === UNARY ? [] : ['hostAccess']
}

function forForm(label: string, form: unknown): PartName[] {
  if (form === UNKNOWN) return ['formCheck']
  checkForm(label, form)
  return []
}

function forParams(label: string, params: unknown = {}): PartName[] {
  if (!isRecord(params)) return ['paramsCheck', 'reflecting', 'notifying']
  const optionOf = (spec: unknown, name: keyof Prop['options']): unknown =>
    spec === UNKNOWN ? UNKNOWN : (spec as Partial<Prop> | undefined)?.options?.[name]
  const isKnown = (spec: unknown): boolean => optionOf(spec, 'attribute') !== UNKNOWN
  const known = Object.entries(params).filter(([, spec]) => isKnown(spec))
  checkParams(label, Object.fromEntries(known) as ParamSpecs, BUILT_IN_MEMBERS)

  const parts: PartName[] = []
  for (const [name, spec] of Object.entries(params)) {
    if (!isKnown(spec) || differsByBrowser(name)) parts.push('paramsCheck')
    if (optionOf(spec, 'reflect')) parts.push('reflecting')
    if (optionOf(spec, 'notify')) parts.push('notifying')
  }
  return parts
}

const mayBeLight = (shadow: unknown): boolean => shadow === UNKNOWN || (shadow !== undefined && !shadow)

function forShadow(shadow: unknown): PartName[] {
  const parts: PartName[] = mayBeLight(shadow) ? ['lightDom'] : []
  if (shadow === UNKNOWN || (isRecord(shadow) && 'customElementRegistry' in shadow)) parts.push('scopedRegistry')
  return parts
}

function isPlain(style: unknown): boolean {
  const text = isRecord(style) ? style.cssText : style
  return typeof text === 'string' && !SPECIAL_RULE.test(text)
}

function forStyles(label: string, styles: unknown, shadow: unknown): PartName[] {
  if (!styles) return []
  const known = (flattenStyles(styles as Styles) as unknown[]).filter((style) => style !== UNKNOWN)
  checkStyles(label, known as Styles)
  // With those that are left out for being falsy, which only the general code expects.
  const all = [styles].flat(Infinity)
  const check: PartName[] = all.includes(UNKNOWN) ? ['stylesCheck'] : []
  if (mayBeLight(shadow)) return [...check, 'anyStyles', 'lightStyles']
  return [...check, all.every(isPlain) ? 'plainStyles' : 'anyStyles']
}

/** Throws what the definition would throw when it ran. */
export function partsFor(label: string, options: unknown, component: unknown): PartName[] {
  const { params, styles, shadow, form } = isRecord(options) ? options : UNKNOWN_OPTIONS
  return [...new Set([
    ...forComponent(label, component),
    ...forStyles(label, styles, shadow),
    ...forForm(label, form),
    ...forParams(label, params),
    ...forShadow(shadow),
  ])]
}
