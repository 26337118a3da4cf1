import { warn } from '../../reactive/warn.js'

interface Pending {
  _name: string
  _isWarnedOf?: boolean
}

const pending = /* @__PURE__ */ new Set<Pending>()

/** Counts the plugin as not ready until `ready` settles. */
export function pendUntil(name: string, ready: Promise<unknown>): void {
  const entry = { _name: name }
  const end = (): boolean => pending.delete(entry)
  pending.add(entry)
  ready.then(end, end)
}

/** In every build, since the bindings of a missing plugin are passed over with no other sign. */
export function warnOfPendingPlugins(): void {
  if (!pending.size) return
  const fresh = [...pending].filter((entry) => !entry._isWarnedOf)
  for (const entry of fresh) entry._isWarnedOf = true
  for (const name of new Set(fresh.map((entry) => entry._name))) {
    warn(`bindings are being applied while the plugin "${name}" is still loading. Await plugins.use() first`)
  }
}
