import { objectMap } from '../../bindings/engine/collections.js'
import { getBindingHandler } from '../../bindings/engine/options.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { unwrap } from '../../reactive/observable.js'
import { gatherListeners, on } from './on.js'

/** For `attr.title`, `attr`: unless the whole name has a handler, or that part has none. */
function groupOf(name: string): string | undefined {
  const dot = name.indexOf('.')
  return dot > 0 && !getBindingHandler(name) && getBindingHandler(name.slice(0, dot)) ? name.slice(0, dot) : undefined
}

function hasGroup(bindings: BindingAccessors): boolean {
  for (const name in bindings) if (groupOf(name)) return true
  return false
}

/** Turns `attr.title: x` into `attr: { title: x }`, together with any `attr` that is there. */
export function regroup(bindings: BindingAccessors): BindingAccessors | undefined {
  if (!hasGroup(bindings)) return undefined
  const regrouped: BindingAccessors = {}
  const groups = new Map<string, BindingAccessors>()
  for (const [name, accessor] of Object.entries(bindings)) {
    const group = groupOf(name)
    regrouped[group ?? name] = accessor
    if (group) groups.set(group, { ...groups.get(group), [name.slice(group.length + 1)]: accessor })
  }
  for (const [group, members] of groups) {
    if (getBindingHandler(group) === on) {
      Object.assign(regrouped, gatherListeners(members, bindings[group]))
      continue
    }
    regrouped[group] = () => {
      const whole = unwrap(bindings[group]?.())
      // `css` also takes class names.
      const given = whole && typeof whole === 'string' ? { [whole]: true } : (whole as object)
      return { ...given, ...objectMap(members, (accessor) => accessor()) }
    }
  }
  return regrouped
}
