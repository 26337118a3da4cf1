// Starts a plugin, at once unless it has to wait, and again when its options change.
import { contribute, type Contributions } from './contributions.js'
import { areSameFingerprints } from './fingerprint.js'
import { pendUntil } from './pending.js'

export interface Plugin<Options = unknown> extends Contributions {
  /** The plugins that start before this one. */
  requires?: readonly string[]
  /** Adds what no other key can. It is called as `setup` is, before it. */
  custom?(options: Options): unknown
  /** Runs last, with what `use` was given. What needs the plugin waits for the promise that it may return. */
  setup?(options: Options): unknown
}

/** The options that `use` was given, and what they held then. */
export interface Given {
  _options?: unknown
  _fingerprint: unknown[]
}

/** One start of a plugin, with one set of options. */
export interface Start {
  _fingerprint: unknown[]
  _state: 'pending' | 'done' | 'failed'
  _result: Promise<unknown>
}

const latestStarts = /* @__PURE__ */ new Map<string, Start>()
/** A plugin may start several times, but brings its parts only once. */
const contributed = /* @__PURE__ */ new Set<string>()

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Like `then`, but with no delay if there is nothing to wait for. */
function afterwards(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value)
}

function run(plugin: Plugin, options: unknown): unknown {
  if (!contributed.has(plugin.name)) contribute(plugin)
  contributed.add(plugin.name)
  return afterwards(plugin.custom?.(options), (ofCustom) =>
    afterwards(plugin.setup?.(options), (ofSetup) => (ofSetup === undefined ? ofCustom : ofSetup)),
  )
}

/** Gives the latest start, if that has these options and has not failed. A new one waits for `required`. */
export function start(plugin: Plugin, given: Given, required: Start[]): Start {
  const { _options: options, _fingerprint: fingerprint } = given
  const latest = latestStarts.get(plugin.name)
  if (latest && latest._state !== 'failed' && areSameFingerprints(latest._fingerprint, fingerprint)) return latest

  const obstacles = required.filter((each) => each._state !== 'done').map((each) => each._result)
  // The newest options must be the last to be applied.
  if (latest?._state === 'pending') obstacles.push(latest._result.catch(() => {}))

  let resolve!: (result: unknown) => void
  let reject!: (error: unknown) => void
  const result = new Promise((...settle) => ([resolve, reject] = settle))
  const started: Start = { _fingerprint: fingerprint, _state: 'pending', _result: result }
  const succeed = (value: unknown): void => {
    started._state = 'done'
    resolve(value)
  }
  const fail = (error: unknown): void => {
    started._state = 'failed'
    reject(error)
  }
  // `use` reports a failure, once for all the plugins that it takes with it.
  result.catch(() => {})
  latestStarts.set(plugin.name, started)
  try {
    const outcome = afterwards(obstacles.length ? Promise.all(obstacles) : undefined, () => run(plugin, options))
    if (isThenable(outcome)) outcome.then(succeed, fail)
    else succeed(outcome)
  } catch (error) {
    fail(error)
  }
  if (started._state === 'pending') pendUntil(plugin.name, result)
  return started
}
