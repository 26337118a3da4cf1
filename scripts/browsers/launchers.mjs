import { chromeLauncher } from '@web/test-runner'
import { chromiumOptions } from './chromium.mjs'
import { firefoxLauncher } from './firefox.mjs'
import { webkitLauncher } from './webkit.mjs'

const engines = new Map([
  ['chromium', () => chromeLauncher({ launchOptions: chromiumOptions() })],
  ['firefox', firefoxLauncher],
  ['webkit', webkitLauncher],
])

/** The test runner's launchers for a list such as `chromium,webkit`. */
export function launchers(list) {
  return list.split(',').map(name => {
    const launcher = engines.get(name.trim())
    if (!launcher) throw new Error(`ELKO_BROWSERS names "${name}". Choose from ${[...engines.keys()].join(', ')}.`)
    return launcher()
  })
}
