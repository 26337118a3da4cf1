import { DEV } from '../reactive/dev.js'
import { addCleanUp } from '../reactive/kernel/owner.js'
import { observer, owner, within } from '../reactive/kernel/scope.js'
import { warn } from '../reactive/warn.js'

export function warnOfNoOwner(name: string): void {
  warn(
    `${name} was called with no owner, so it will never run. Call it while a component is being set up, or in an effect`,
  )
}

/** Runs `cleanUp` when the component, region or row that is being set up is disposed. */
export function onDispose(cleanUp: () => unknown): void {
  if (owner) addCleanUp(owner, cleanUp)
  else if (DEV) warnOfNoOwner('onDispose')
}

/** Calls `create`; what it creates belongs to no owner. */
export function unowned<Result>(create: () => Result): Result {
  return within(observer, undefined, create)
}
