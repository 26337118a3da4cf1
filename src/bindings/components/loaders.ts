import type { ComponentLoader } from './types.js'

type Question = Exclude<keyof ComponentLoader, 'suppressLoaderExceptions'>

/** The list is a property because users replace it whole, as well as edit it. */
export const loading = { loaders: [] as ComponentLoader[] }

/** Asks each loader in turn, and calls back with the first answer that is not `null`, or else with `null`. */
export function askLoaders<Answer>(
  question: Question,
  values: unknown[],
  callback: (answer: Answer | null) => void,
  loaders = loading.loaders,
): void {
  const index = loaders.findIndex((candidate) => candidate[question])
  const loader = loaders[index]
  if (!loader) return callback(null)
  const rest = loaders.slice(index + 1)
  let misbehaved = false
  const hear = (answer: Answer | null): void => {
    if (misbehaved) callback(null)
    else if (answer === null) askLoaders(question, values, callback, rest)
    else callback(answer)
  }
  misbehaved = Reflect.apply(loader[question]!, loader, [...values, hear]) !== undefined
  if (misbehaved && !loader.suppressLoaderExceptions) {
    throw Error('Component loaders must supply values by invoking the callback, not by returning values synchronously.')
  }
}
