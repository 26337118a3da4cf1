// Checks what is known of a definition, and chooses its parts. Whatever is unknown gets all that it could need.
import { checkComponent, checkForm, checkParams, checkStyles } from '../../../src/view/params/checks.js'
import type { ParamSpecs } from '../../../src/view/params/specs.js'
import { flattenStyles, type Styles } from '../../../src/view/styles.js'
import { BUILT_IN_MEMBERS, differsByBrowser } from './built-in-members.js'
import { isRecord, UNARY, UNKNOWN } from './evaluate.js'

/** With `Part` after it, an export of elko/compiler-runtime. See src/element/part.ts. */
export type PartName =
  | 'componentCheck' | 'stylesCheck' | 'formCheck' | 'paramsCheck'
  | 'reflecting' | 'notifying' | 'commanding' | 'dispatching' | 'hostAccess' | 'scopedRegistry'
  | 'lightDom' | 'plainStyles' | 'anyStyles' | 'lightStyles'

/** The stand-in for a param's spec. */
interface Spec {
  kind: unknown
  options?: Record<string, unknown>
}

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

const FOR_ANY_PARAM: PartName[] = ['paramsCheck', 'reflecting', 'notifying', 'commanding', 'dispatching']

/** A spec may be written by hand, or spread from another, so each of its members may be unknown by itself. */
function isOpaque(spec: unknown): boolean {
  return spec === UNKNOWN || (isRecord(spec) && (spec.kind === UNKNOWN || spec.options === UNKNOWN))
}

const hasKnownAttribute = (spec: unknown): boolean => (spec as Spec | undefined)?.options?.attribute !== UNKNOWN

function forParam(name: string, spec: Spec): PartName[] {
  if (isOpaque(spec)) return FOR_ANY_PARAM
  const parts: PartName[] = []
  if (!hasKnownAttribute(spec) || differsByBrowser(name)) parts.push('paramsCheck')
  if (spec.options?.reflect) parts.push('reflecting')
  if (spec.options?.notify) parts.push('notifying')
  if (spec.kind === 'command') parts.push('commanding')
  if (spec.kind === 'event') parts.push('dispatching')
  return parts
}

function forParams(label: string, params: unknown = {}): PartName[] {
  if (!isRecord(params)) return FOR_ANY_PARAM
  const known = Object.entries(params).filter(([, spec]) => !isOpaque(spec) && hasKnownAttribute(spec))
  checkParams(label, Object.fromEntries(known) as ParamSpecs, BUILT_IN_MEMBERS)
  return Object.entries(params).flatMap(([name, spec]) => forParam(name, spec as Spec))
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
