import { owner } from '../reactive/kernel/scope.js'
import { isOnServer } from '../reactive/on-server.js'
import { carriedFor, takeCarried } from './carried.js'

/** No counter would do: a page may be made of cached renders from many processes, and have several copies of elko. */
function randomId(): string {
  return `e${crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36)}`
}

/** Returns an id that nothing else in the page has, and that is the same after hydration. */
export function uniqueId(): string {
  if (!isOnServer) return takeCarried<string>(owner, 'string') ?? randomId()
  const id = randomId()
  carriedFor(owner)?.push(id)
  return id
}
