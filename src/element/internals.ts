import { bind } from '../dom/binding.js'
import { addCleanUp } from '../reactive/kernel/owner.js'
import { outside } from '../reactive/kernel/scope.js'
import { resolve } from '../view/attributes.js'
import type { Live } from '../view/jsx/common.js'
import { internalsOf } from './access.js'
import { currentElement } from './current.js'
import { hostOf } from './host-of.js'

type Write = (internals: ElementInternals, name: string, value: unknown) => void

function bindInternals(caller: string, values: Record<string, unknown>, write: Write): void {
  const [owner, { _node: element }] = currentElement(caller)
  const host = hostOf(element)
  if (!host) return
  const internals = internalsOf(host)
  for (const name in values) {
    addCleanUp(owner, () => write(internals, name, null))
    outside(() =>
      bind(element as Element, name, values[name], resolve, (_, key, value) => write(internals, key, value), owner),
    )
  }
}

/** Keeps the element's custom states, for `:state(name)`, in step with these conditions. */
export function hostStates(states: Record<string, unknown>): void {
  bindInternals('hostStates', states, (internals, name, isOn) => internals.states?.[isOn ? 'add' : 'delete'](name))
}

export type HostAria = {
  [Name in keyof ARIAMixin]?: Live<ARIAMixin[Name] extends string | null ? string | number | boolean : ARIAMixin[Name]>
}

/** Keeps the element's default role and ARIA properties in step. The page can still override them with attributes. */
export function hostAria(properties: HostAria): void {
  bindInternals('hostAria', properties, (internals, name, value) => {
    Reflect.set(internals, name, value == null || typeof value === 'object' ? (value ?? null) : String(value))
  })
}
