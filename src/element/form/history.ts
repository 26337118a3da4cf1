// What the browser keeps of a control for Back and Forward.
import { classOf } from '../../view/params/form-values.js'
import type { ElementProp } from '../element-prop.js'

/** Null for a value that text cannot hold. */
export function toState(prop: ElementProp): string | null {
  const { _value: value } = prop
  if ([value].flat().some((item) => /^(Blob|File|FormData)/.test(classOf(item)!))) return null
  try {
    return JSON.stringify(prop._prop._spec.type === 'custom' && value != null ? { text: prop._format() } : { value })
  } catch {
    return null
  }
}

export function fromState(prop: ElementProp, state: string): unknown {
  const { text, value } = JSON.parse(state) as { text?: string; value?: unknown }
  return text === undefined ? value : prop._parse(text)
}
