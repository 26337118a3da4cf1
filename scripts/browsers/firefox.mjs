import { chromeLauncher } from '@web/test-runner'
import puppeteer from 'puppeteer-core'
import { findProgram, windowsPlaces } from './find.mjs'

export function firefoxLauncher() {
  const executablePath = findProgram({
    variable: 'FIREFOX_PATH',
    names: ['firefox', 'firefox-esr'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox', ...windowsPlaces('Mozilla Firefox/firefox.exe')],
  })
  if (!executablePath) throw new Error('Found no Firefox. Install it, or set FIREFOX_PATH.')
  return chromeLauncher({ puppeteer, launchOptions: { browser: 'firefox', executablePath } })
}
