import { contribute, type Contributions } from './contributions.js'

export interface Plugin<Options = unknown> extends Contributions {
  /** The plugins that start before this one. */
  requires?: readonly string[]
  /** Runs last, with what `use` was given. What needs the plugin waits for the promise that it may return. */
  setup?(options: Options): unknown
}

const registered = /* @__PURE__ */ new Map<string, Plugin>()
const loading = /* @__PURE__ */ new Map<string, Promise<void>>()
const started = /* @__PURE__ */ new Map<string, Promise<void>>()
/** Kept by name, since another call may start a plugin first, as a dependency. */
const givenOptions = /* @__PURE__ */ new Map<string, unknown>()
/** A plugin whose `setup` failed may be used again, but brings its parts only once. */
const contributed = /* @__PURE__ */ new Set<string>()

function register<Options>(plugin: Plugin<Options>): void {
  const { name, requires = [] } = plugin ?? {}
  if (!name || typeof name !== 'string') throw TypeError('elko: a plugin needs a name')
  if (!Array.isArray(requires)) throw TypeError(`elko: "requires" of the plugin "${name}" must be an array of names`)
  if ((registered.get(name) ?? plugin) !== plugin) throw Error(`elko: a plugin named "${name}" is already registered`)
  registered.set(name, plugin)
}

/** Shares the promise of `work` by name, unless it fails, so that it can be tried again. */
function shared(promises: Map<string, Promise<void>>, name: string, work: () => Promise<void>): Promise<void> {
  if (!promises.has(name)) {
    const promise = work()
    promises.set(name, promise)
    promise.catch(() => promises.delete(name))
  }
  return promises.get(name)!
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

/** Adds `name` to `order`, after all that it requires. `path` leads to it. */
async function plan(name: string, path: string[], order: Set<string>): Promise<void> {
  if (path.includes(name)) throw Error(`elko: plugins require each other in a cycle: ${[...path, name].join(' -> ')}`)
  if (order.has(name)) return
  if (!registered.has(name)) await shared(loading, name, () => load(name, path.at(-1)))
  for (const required of registered.get(name)!.requires ?? []) await plan(required, [...path, name], order)
  order.add(name)
}

async function start(plugin: Plugin): Promise<void> {
  if (!contributed.has(plugin.name)) contribute(plugin)
  contributed.add(plugin.name)
  await plugin.setup?.(givenOptions.get(plugin.name))
}

/** Starts plugins, each once, after those that they require. */
function use(name: string, options?: unknown): Promise<void>
function use(optionsByName: Record<string, unknown>): Promise<void>
async function use(wanted: string | Record<string, unknown>, options?: unknown): Promise<void> {
  if (!wanted || (typeof wanted !== 'string' && typeof wanted !== 'object') || Array.isArray(wanted)) {
    throw TypeError("elko: plugins.use needs a plugin's name, or an object of options by name")
  }
  const optionsByName = new Map(typeof wanted === 'string' ? [[wanted, options]] : Object.entries(wanted))
  for (const [name, given] of optionsByName) if (given !== undefined) givenOptions.set(name, given)
  // Nothing starts until all are found, so a cycle or a missing plugin leaves the page as it was.
  const order = new Set<string>()
  for (const name of optionsByName.keys()) await plan(name, [], order)
  for (const name of order) await shared(started, name, () => start(registered.get(name)!))
}

export const plugins = {
  register,
  use,
  /** Asked for a plugin that is not registered. Replace it to give the plugin, or its module, or to register it. */
  load: (_name: string): unknown => undefined,
}
