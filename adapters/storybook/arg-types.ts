import { kebabCase } from '../../src/view/attributes.js'
import type { ParamSpecs, Prop } from '../../src/view/params/specs.js'

/** The part of Storybook's `InputType` that is used here. */
export interface ArgType {
  control?: 'text' | 'number' | 'boolean' | 'select' | 'object' | false
  options?: (string | number)[]
  action?: string
  table?: { category: string; defaultValue?: { summary: string } }
}

const CONTROLS = { string: 'text', number: 'number', boolean: 'boolean' } as const

/** A spec keeps its keywords to itself, except when it refuses a value. */
function keywordsOf({ _converter: converter }: Prop): (string | number)[] {
  let listed = ''
  try {
    converter._parse('\0')
  } catch (error) {
    listed = (error as Error).message.replace('expected one of ', '')
  }
  const keywords: (string | number)[] = []
  let pending: string[] = []
  for (const piece of listed.split(', ')) {
    try {
      keywords.push(converter._parse([...pending, piece].join(', ')) as string | number)
      pending = []
    } catch {
      // The comma was a part of the keyword.
      pending.push(piece)
    }
  }
  return keywords
}

function summarize(value: unknown): { summary: string } | undefined {
  try {
    const summary = JSON.stringify(value) as string | undefined
    return summary === undefined ? undefined : { summary }
  } catch {
    return { summary: String(value) }
  }
}

function controlFor(spec: Prop): ArgType {
  const table = { category: 'props', defaultValue: summarize(spec._default) }
  if (spec.type === 'oneOf') return { control: 'select', options: keywordsOf(spec), table }
  const kind = spec.type === 'value' || spec.type === 'custom' ? typeof spec._default : spec.type
  return { control: kind !== 'function' && (CONTROLS[kind as keyof typeof CONTROLS] ?? 'object'), table }
}

/** By arg, the event that it listens to. The names are those of `elko/react`. */
export function listenersOf(params: ParamSpecs, isFormControl: boolean): Map<string, string> {
  const listeners = new Map(isFormControl ? [['onInput', 'input'], ['onChange', 'change']] : [])
  for (const [name, spec] of Object.entries(params)) {
    const arg = `on${name.replace(/^./, (letter) => letter.toUpperCase())}`
    const notify = spec.kind === 'prop' && spec.options.notify
    if (spec.kind === 'event') listeners.set(arg, spec.options.name ?? kebabCase(name))
    else if (notify) listeners.set(`${arg}Changed`, notify === true ? `${kebabCase(name)}-changed` : notify)
  }
  for (const arg of listeners.keys()) if (params[arg]?.kind === 'prop') listeners.delete(arg)
  return listeners
}

export function argTypesOf(params: ParamSpecs, isFormControl: boolean): Record<string, ArgType> {
  const argTypes: Record<string, ArgType> = {}
  for (const [name, spec] of Object.entries(params)) if (spec.kind === 'prop') argTypes[name] = controlFor(spec)
  for (const name of isFormControl ? ['name', 'disabled', 'required'] : []) {
    argTypes[name] ??= { control: name === 'name' ? 'text' : 'boolean', table: { category: 'form' } }
  }
  for (const [arg, action] of listenersOf(params, isFormControl)) {
    argTypes[arg] = { action, control: false, table: { category: 'events' } }
  }
  return argTypes
}
