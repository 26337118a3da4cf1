import { withoutMounting } from '../lifecycle/mounting.js'
import { outside } from '../reactive/kernel/scope.js'
import { isOnServer, setOnServer } from '../reactive/on-server.js'
import { newLoads } from '../view/load.js'

/** Runs a stretch of a render: untracked, and with no `onMount` and no effects. */
export function onServer<Result>(work: () => Result): Result {
  // A component may render to a string itself.
  const [wasOnServer, outerLoads] = [isOnServer, newLoads.splice(0)]
  setOnServer(true)
  try {
    return outside(withoutMounting<Result>, work)
  } finally {
    setOnServer(wasOnServer)
    newLoads.splice(0, Infinity, ...outerLoads)
  }
}
