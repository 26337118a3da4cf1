import { DEV } from '../reactive/dev.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { listenForUntrackedReads, within } from '../reactive/kernel/scope.js'
import { warn } from '../reactive/warn.js'
import type { AnyComponent, View } from './description.js'

/** The static method by which a class component sets itself up, so that only its users pay for it. */
export const SET_UP = Symbol.for('elko.setUp')

type Callable = ((params: unknown, host: unknown) => View) & { [SET_UP]?: (params: unknown, host: unknown) => View }

/** Called when the component that is being set up has returned, before its view is built. */
export const afterSetUp: (() => void)[] = []

const warned = /* @__PURE__ */ new WeakSet<object>()

/** For the development build. Call it just before `describe`, a user's function that runs only once. */
export function warnOfFrozenReads(describe: { name: string }, label = describe.name || 'a component'): void {
  listenForUntrackedReads(() => {
    if (warned.has(describe)) return
    warned.add(describe)
    warn(
      `${label} read an observable while it was being set up, so that value is frozen and will not update. ` +
        'Pass the observable itself or a function such as {() => count() + 1}. To read it once, call count.peek()',
    )
  })
}

/** Runs a component, once: owned by `owner`, and tracked by nothing. `label` names it in warnings. */
export function setUp(component: AnyComponent, params: unknown, owner: Owner, host?: unknown, label?: string): View {
  const view = within(undefined, owner, () => {
    if (DEV) warnOfFrozenReads(component, label)
    const callable = component as unknown as Callable
    return callable[SET_UP] ? callable[SET_UP](params, host) : callable(params, host)
  })
  while (afterSetUp.length) afterSetUp.shift()!()
  return view
}
