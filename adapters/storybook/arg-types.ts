import { listenersOf } from '../../src/view/params/listeners.js'
import type { ParamSpecs, Prop } from '../../src/view/params/specs.js'

/** The part of Storybook's `InputType` that is used here. */
export interface ArgType {
  control?: 'text' | 'number' | 'boolean' | 'select' | 'object' | false
  options?: (string | number)[]
  action?: string
  table?: { category: string; defaultValue?: { summary: string } }
}

const CONTROLS = { string: 'text', number: 'number', boolean: 'boolean' } as const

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
  if (spec.type === 'oneOf') return { control: 'select', options: [...spec.values!], table }
  const kind = spec.type === 'value' || spec.type === 'custom' ? typeof spec._default : spec.type
  return { control: kind !== 'function' && (CONTROLS[kind as keyof typeof CONTROLS] ?? 'object'), table }
}

/** `formAttributes` are those that the element has as a form control. */
export function argTypesOf(params: ParamSpecs, formAttributes: string[]): Record<string, ArgType> {
  const argTypes: Record<string, ArgType> = {}
  for (const [name, spec] of Object.entries(params)) if (spec.kind === 'prop') argTypes[name] = controlFor(spec)
  for (const name of formAttributes) {
    argTypes[name] ??= { control: /^(disabled|required)$/.test(name) ? 'boolean' : 'text', table: { category: 'form' } }
  }
  for (const [arg, action] of listenersOf(params, formAttributes.includes('required'))) {
    argTypes[arg] = { action, control: false, table: { category: 'events' } }
  }
  return argTypes
}
