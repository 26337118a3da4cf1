// Runs beside an example, in the browser or in Node.
import { assert } from 'chai'

const PATIENCE_MS = 2000

const unreached = new Set()
const failures = []

const sleep = ms => new Promise(resolve => setTimeout(resolve, ms))

export function announce(places) {
  for (const place of places) unreached.add(place)
}

export function check(place, actual, expected) {
  unreached.delete(place)
  try {
    assert.deepEqual(actual, expected, place)
  } catch (error) {
    // Kept for later, because the example or the library might catch it.
    failures.push(error)
  }
  return actual
}

/** Runs the example at `url`, and rejects if one of its assertions fails or is never reached. */
export async function runExample(url) {
  await import(url)
  const deadline = Date.now() + PATIENCE_MS
  // At least one wait, so that errors from promises and short timers surface.
  do await sleep(20)
  while (unreached.size && Date.now() < deadline)
  if (failures.length) throw new Error(failures.map(({ message }) => message).join('\n'))
  if (unreached.size) throw new Error(`Never reached: ${[...unreached].join(', ')}`)
}
