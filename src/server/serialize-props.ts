import { isObject } from '../view/attributes.js'

/** Says what in `value` would not come back the same from JSON, if anything would not. */
export function findObstacle(value: unknown, ancestors: Set<unknown>): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return undefined
  if (!isObject(value)) return typeof value === 'number' || value === undefined ? String(value) : `a ${typeof value}`
  if (ancestors.has(value)) return 'itself'
  const prototype = Object.getPrototypeOf(value)
  if (prototype && prototype !== Object.prototype && !Array.isArray(value)) return `a ${prototype.constructor?.name}`
  // A member that is undefined reads the same once it is left out.
  const members: unknown[] =
    Array.isArray(value) ? [...value] : Object.values(value).filter((member) => member !== undefined)
  ancestors.add(value)
  for (const member of members) {
    const obstacle = findObstacle(member, ancestors)
    if (obstacle) return obstacle
  }
  ancestors.delete(value)
  return undefined
}

/** An error if the prop's value cannot reach the browser as JSON. */
export function serializationError(tag: string, name: string, value: unknown): Error | undefined {
  const obstacle = findObstacle(value, new Set())
  if (!obstacle) return undefined
  return TypeError(
    `elko: <${tag}> cannot serialize the prop "${name}" for the browser: it holds ${obstacle}, and JSON cannot`,
  )
}
