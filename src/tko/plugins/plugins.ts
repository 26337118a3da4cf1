import { DEV } from '../../reactive/dev.js'
import { warn } from '../../reactive/warn.js'
import { fingerprintOf } from './fingerprint.js'
import { pendUntil } from './pending.js'
import { type Given, type Plugin, type Start, start } from './start.js'

export type { Plugin }

const registered = /* @__PURE__ */ new Map<string, Plugin>()
const loading = /* @__PURE__ */ new Map<string, Promise<void>>()
/** Kept by name, since another call may start a plugin first, as a dependency. */
const givenOptions = /* @__PURE__ */ new Map<string, Given>()

function warnOfUnknownKeys(plugin: Pick<Plugin, 'name'>): void {
  const known = ['name', 'requires', 'handlers', 'extenders', 'filters', 'provider', 'preprocess', 'custom', 'setup']
  const unknown = Object.keys(plugin).filter((key) => !known.includes(key))
  if (!unknown.length) return
  warn(`the plugin "${plugin.name}" has keys that are ignored: ${unknown.join(', ')}. It takes: ${known.join(', ')}`)
}

function register<Options>(plugin: Plugin<Options>): void {
  const { name, requires = [] } = plugin ?? {}
  if (!name || typeof name !== 'string') throw TypeError('elko: a plugin needs a name')
  if (!Array.isArray(requires)) throw TypeError(`elko: "requires" of the plugin "${name}" must be an array of names`)
  for (const key of ['custom', 'setup'] as const) {
    if (plugin[key] != null && typeof plugin[key] !== 'function') {
      throw TypeError(`elko: "${key}" of the plugin "${name}" must be a function`)
    }
  }
  if ((registered.get(name) ?? plugin) !== plugin) throw Error(`elko: a plugin named "${name}" is already registered`)
  if (DEV && !registered.has(name)) warnOfUnknownKeys(plugin)
  registered.set(name, plugin)
}

async function load(name: string, dependent: string | undefined): Promise<void> {
  const subject = `elko: the plugin "${name}"${dependent ? `, which "${dependent}" requires,` : ''}`
  let loaded
  try {
    loaded = (await plugins.load(name)) as (Plugin & { default?: Plugin }) | undefined
  } catch (cause) {
    throw Error(`${subject} could not be loaded: ${(cause as Error)?.message ?? cause}`, { cause })
  }
  const plugin = loaded?.default ?? loaded
  if (!registered.has(name) && plugin?.name === name) register(plugin)
  if (!registered.has(name)) throw Error(`${subject} is missing: it is not registered, and was not found by load`)
}

/** A load is shared while it lasts. One that failed can be tried again. */
function loadOnce(name: string, dependent: string | undefined): Promise<void> {
  if (!loading.has(name)) loading.set(name, load(name, dependent).finally(() => loading.delete(name)))
  return loading.get(name)!
}

/** The names that lead to the first plugin that `name` needs and that is not registered. `path` leads to `name`. */
function pathToMissing(name: string, path: string[] = [], complete = new Set<string>()): string[] | undefined {
  if (path.includes(name)) throw Error(`elko: plugins require each other in a cycle: ${[...path, name].join(' -> ')}`)
  if (complete.has(name)) return undefined
  if (!registered.has(name)) return [...path, name]
  for (const required of registered.get(name)!.requires ?? []) {
    const found = pathToMissing(required, [...path, name], complete)
    if (found) return found
  }
  complete.add(name)
  return undefined
}

async function loadAll(names: string[]): Promise<void> {
  for (const name of names) {
    for (let path = pathToMissing(name); path; path = pathToMissing(name)) await loadOnce(path.at(-1)!, path.at(-2))
  }
}

/** Starts the plugin after those that it requires. `starts` has what this call of `use` has started so far. */
function startWithRequired(name: string, starts: Map<string, Start>): Start {
  if (!starts.has(name)) {
    const plugin = registered.get(name)!
    const required = (plugin.requires ?? []).map((each) => startWithRequired(each, starts))
    starts.set(name, start(plugin, givenOptions.get(name) ?? { _fingerprint: [] }, required))
  }
  return starts.get(name)!
}

/** Starts a plugin after those that it requires, and again if its options have changed. Resolves to its result. */
function use<Result = unknown>(name: string, options?: unknown): Promise<Result>
/** Resolves to the results by name. */
function use<Results = Record<string, unknown>>(optionsByName: Record<string, unknown>): Promise<Results>
async function use(wanted: string | Record<string, unknown>, options?: unknown): Promise<unknown> {
  if (!wanted || (typeof wanted !== 'string' && typeof wanted !== 'object') || Array.isArray(wanted)) {
    throw TypeError("elko: plugins.use needs a plugin's name, or an object of options by name")
  }
  const optionsByName = new Map(typeof wanted === 'string' ? [[wanted, options]] : Object.entries(wanted))
  const names = [...optionsByName.keys()]
  // First, so that a cycle leaves the page as it was.
  const incomplete = names.filter((name) => pathToMissing(name))
  for (const [name, given] of optionsByName) {
    if (given !== undefined) givenOptions.set(name, { _options: given, _fingerprint: fingerprintOf(given) })
  }

  const starts = new Map<string, Start>()
  for (const name of names) if (!incomplete.includes(name)) startWithRequired(name, starts)
  if (incomplete.length) {
    const loaded = loadAll(incomplete)
    for (const name of incomplete) pendUntil(name, loaded)
    await loaded
  }
  const results = await Promise.all(names.map((name) => startWithRequired(name, starts)._result))
  if (typeof wanted === 'string') return results[0]
  return Object.fromEntries(names.map((name, index) => [name, results[index]]))
}

export const plugins = {
  register,
  use,
  /** Asked for a plugin that is not registered. Replace it to give the plugin, or its module, or to register it. */
  load: (_name: string): unknown => undefined,
}
