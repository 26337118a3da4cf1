import { ensureBuilt } from '../build/ensure-built.mjs'

/** elko/compiler, from the build, because Node cannot import its source. */
export async function compilerPlugin() {
  ensureBuilt()
  return (await import('elko/compiler')).default()
}
