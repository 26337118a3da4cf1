import { DEV } from '../reactive/dev.js'
import { observer, owner } from '../reactive/kernel/scope.js'
import { isOnServer } from '../reactive/on-server.js'
import { warn } from '../reactive/warn.js'
import { carriedFor, takeCarried } from './carried.js'

/** No counter would do: a page may be made of cached renders from many processes, and have several copies of elko. */
function randomId(): string {
  return `e${crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36)}`
}

/** Returns an id that nothing else in the page has, and that is the same after hydration. */
export function uniqueId(): string {
  if (DEV && observer && !owner)
    warn('uniqueId was called in a computed, so hydration would change it. Call it in a component or a row')
  if (!isOnServer) return takeCarried<string>(owner, 'string') ?? randomId()
  const id = randomId()
  carriedFor(owner)?.push(id)
  return id
}
