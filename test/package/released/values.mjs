import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const PRINT = fileURLToPath(new URL('./print-values.mjs', import.meta.url))

/** What the package in `folder` exports at run time. A build is chosen by a condition, so each needs a process. */
export function valueSurface(folder, build) {
  return new Map(JSON.parse(execFileSync(process.execPath, [`--conditions=${build}`, PRINT, folder], { encoding: 'utf8' })))
}
