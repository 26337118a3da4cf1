// Hot replacement, in the development build. A tag cannot be defined again, so its first class gets the new view.
import { isObservable } from '../reactive/observable.js'
import type { DefinedClass, Definition } from '../view/params/definition.js'
import type { Host } from './host.js'
import type { ElementDefinition } from './part.js'
import { prepare } from './styles/prepare.js'

type Exports = Record<string, unknown>

/** What the code that elko/compiler adds to a module calls. See adapters/compiler/hot.ts. */
interface HotHooks {
  begin(): void
  /** Returns whether the update is complete. If not, the modules that import this one have to run again too. */
  end(before: Exports, after: Exports | undefined): boolean
}

const instances = /* @__PURE__ */ new WeakMap<Definition, Set<WeakRef<Host>>>()
const collected = /* @__PURE__ */ new FinalizationRegistry<[Set<object>, object]>(([known, reference]) =>
  known.delete(reference),
)
/** While updates are being evaluated: how many, and the components that they have brought. */
let updates = 0
const replaced = /* @__PURE__ */ new Set<unknown>()

export function noteInstance(host: Host): void {
  const [known, reference] = [instances.get(host._definition) ?? new Set<WeakRef<Host>>(), new WeakRef(host)]
  instances.set(host._definition, known.add(reference))
  collected.register(host, [known, reference])
}

/** webpack and Turbopack, as under Next, run a changed module again by themselves, and say nothing first. */
function hasHotBundler(): boolean {
  return Object.keys(globalThis).some((name) => /^(webpackHotUpdate|TURBOPACK)/.test(name))
}

function sourceOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, (_, each: unknown) =>
      typeof each === 'function' ? Function.prototype.toString.call(each) : each,
    )
  } catch {
    return undefined
  }
}

/** What a class is built from, and so cannot change. */
function shapeOf({ _params: params, _shadow: shadow, _formRole: role }: Definition): string | undefined {
  return sourceOf([params, shadow, role])
}

function restart(host: Host, styles: Definition['_options']['styles']): void {
  const { _shadow: root, _element: element } = host
  const stale = styles ? prepare(styles, element.ownerDocument)._sheets : []
  host._stop()
  host._unstyle?.()
  if (root) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !stale.includes(sheet))
  host._connect()
}

/** Returns false, and does nothing, unless `next` comes from a hot update. */
export function replaceDefinition({ _definition: live }: DefinedClass, next: () => DefinedClass): boolean {
  if (!updates && !hasHotBundler()) return false
  const { _definition: fresh } = next()
  const { styles } = live._options
  replaced.add(fresh._component)
  if (shapeOf(live) !== shapeOf(fresh)) {
    location.reload()
    return true
  }
  live._component = fresh._component
  live._options = fresh._options
  // A compiled definition has only the parts that its own styles and component need.
  Object.assign((live as ElementDefinition)._hooks, (fresh as ElementDefinition)._hooks)
  // What their functions refer to does not show in the shape.
  Object.assign(live._formRole?._options ?? {}, fresh._formRole?._options)
  live._props.forEach((prop, index) => (prop._spec = fresh._props[index]!._spec))
  // A restart adds the instances that it creates, which have the new view already.
  for (const reference of [...(instances.get(live) ?? [])]) {
    const host = reference.deref()
    if (host) restart(host, styles)
  }
  return true
}

/** Whether whoever has imported `before` can go on using it. A new observable would no longer be shared. */
function isEquivalent(before: unknown, after: unknown): boolean {
  const isView = replaced.has(after) || 'cssText' in Object(after)
  return before === after || isView || (!isObservable(after) && sourceOf(before) === sourceOf(after))
}

const hooks: HotHooks = {
  begin(): void {
    if (!updates++) replaced.clear()
  },
  end(before, after): boolean {
    updates--
    // It did not load, and the server has said why.
    if (!after) return true
    return (
      replaced.size > 0 && Object.keys({ ...before, ...after }).every((name) => isEquivalent(before[name], after[name]))
    )
  },
}

export function offerHotReplacement(): void {
  Reflect.set(globalThis, Symbol.for('elko.hot'), hooks)
}
