import { homedir } from 'node:os'
import { join } from 'node:path'
import { bundledChromium } from './bundled-chromium.mjs'
import { findProgram, windowsPlaces } from './find.mjs'

const macPlaces = app => ['/', homedir()].map(base => join(base, `Applications/${app}.app/Contents/MacOS/${app}`))

export function findChromium(env = process.env) {
  return findProgram({
    variable: 'CHROME_PATH',
    names: ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'],
    places: [
      ...macPlaces('Google Chrome'),
      ...macPlaces('Chromium'),
      ...windowsPlaces('Google/Chrome/Application/chrome.exe', env),
      ...windowsPlaces('Chromium/Application/chrome.exe', env),
      ...windowsPlaces('Microsoft/Edge/Application/msedge.exe', env),
    ],
  }, env)
}

/** Puppeteer's launch options for the installed Chrome or Chromium, or else for the one from npm. */
export function chromiumOptions(env = process.env) {
  const executablePath = env.CHROME_PATH === 'bundled' ? undefined : findChromium(env)
  return {
    ...executablePath ? { executablePath } : bundledChromium(),
    args: [
      '--js-flags=--expose-gc',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--no-pings',
      // Some of the browser's own services ignore the flags above.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // Chromium refuses to start its sandbox as root.
      ...process.getuid?.() === 0 ? ['--no-sandbox'] : [],
    ],
  }
}
