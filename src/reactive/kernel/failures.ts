import type { Owner } from './owner.js'

/**
 * Errors wait here while the rest of the work finishes.
 * Note `failures.length`, do the work through `attempt`, then call `rethrow` with the noted length.
 */
export const failures: unknown[] = []

export function attempt<A>(work: (argument: A) => unknown, argument?: A): void {
  try {
    work(argument as A)
  } catch (error) {
    failures.push(error)
  }
}

export function catcherOf(owner: Owner | undefined): Owner | undefined {
  while (owner && !owner._catch) owner = owner._owner
  return owner
}

/** Hands the errors collected since `from` to the nearest owner that takes errors, if there is one. */
export function contain(from: number, owner: Owner | undefined): void {
  const catcher = failures.length > from && catcherOf(owner)
  if (catcher) for (const error of failures.splice(from)) catcher._catch!(error)
}

/** If `result` is a promise, hands its rejection to whatever takes the errors of `owner`, unless it `isExpected`. */
export function catchRejection(result: unknown, owner: Owner, isExpected?: (error: unknown) => boolean): void {
  if (!(result instanceof Promise)) return
  result.catch((error: unknown) => {
    if (!isExpected?.(error) && catcherOf(owner)?._catch!(error, true) !== false) throw error
  })
}

/** Throws the first error collected since `from`, and logs the later ones so that none is lost. */
export function rethrow(from: number): void {
  if (failures.length > from) {
    const [first, ...later] = failures.splice(from)
    for (const error of later) console.error(error)
    throw first
  }
}
