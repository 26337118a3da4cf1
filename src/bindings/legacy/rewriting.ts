// Turns bindings into source text, as Knockout does. Only the page's own code ever evaluates that text.
import { type KeyValue, parseObjectLiteral } from '../parser/split.js'
import type { ParseOptions } from '../providers/binding-provider.js'
import { accessorSource } from '../providers/binding-string.js'
import { preprocessBinding } from '../providers/preprocess.js'
import { PROPERTY_WRITERS, twoWayBindings, writerNameOf, writeValueToProperty } from '../providers/two-way.js'

const VARIABLE = /^(?!(?:true|false|null|undefined)$)[a-z$_][\w$]*$/i
const MEMBER = /^(.+)(\.\s*[a-z$_][\w$]*|\[.+\])$/i

/** The left side of an assignment to what `value` reads, if that can be written. */
function assignmentTarget(value = ''): string | false {
  return VARIABLE.test(value) ? value : MEMBER.test(value) && value.replace(MEMBER, 'Object($1)$2')
}

/** The source of an object literal of the bindings, without its braces. */
function preProcessBindings(bindings: string | KeyValue[], options?: ParseOptions): string {
  const entries: string[] = []
  const writers: string[] = []
  const addEntry = (name: string, value: string | undefined): void => {
    entries.push(`'${name}':${options?.valueAccessors ? accessorSource(value) : value}`)
  }
  const addWithWriter: typeof addEntry = (name, value) => {
    const target = twoWayBindings[name] && assignmentTarget(value)
    if (target) writers.push(`'${writerNameOf(name)}':function(_z){${target}=_z}`)
    addEntry(name, value)
  }
  for (const { key, unknown, value } of typeof bindings === 'string' ? parseObjectLiteral(bindings) : bindings) {
    if (options?.bindingParams) addEntry(key ?? unknown!, value)
    else preprocessBinding(key ?? unknown!, value, addWithWriter)
  }
  if (writers.length) addEntry(PROPERTY_WRITERS, `{${writers} }`)
  return entries.join()
}

function keyValueArrayContainsKey(pairs: KeyValue[], key: string): boolean {
  return pairs.some((pair) => pair.key === key)
}

function refuseAnonymousTemplate(value: string): string | null {
  const pairs = parseObjectLiteral(value)
  const isNamed = (pairs.length === 1 && pairs[0]!.unknown) || keyValueArrayContainsKey(pairs, 'name')
  return isNamed ? null : 'This template engine does not support anonymous templates nested within its templates'
}

export const expressionRewriting = {
  parseObjectLiteral,
  '_twoWayBindings': twoWayBindings,
  twoWayBindings,
  writeValueToProperty,
  /** The bindings that a rewritten template cannot hold: `false`, or a function that returns the reason, if any. */
  bindingRewriteValidators: {
    foreach: false, if: false, ifnot: false, with: false, let: false, using: false, template: refuseAnonymousTemplate,
  } as Record<string, unknown>,
  keyValueArrayContainsKey,
  preProcessBindings,
  insertPropertyAccessorsIntoJson: preProcessBindings,
}
