// A program can hang the tab in ways that no guard sees, such as a regular expression. A note that outlives the tab
// keeps the same program from running by itself at the next visit.
import { withStorage } from '../browser/storage.js'
import type { Program } from './program.js'

const KEY = 'elko-playground-unfinished'

let isNoted = false

export function noteStart(program: Program): void {
  isNoted = true
  withStorage((storage) => storage.setItem(KEY, JSON.stringify(program)))
}

export function noteEnd(): void {
  if (isNoted) withStorage((storage) => storage.removeItem(KEY))
  isNoted = false
}

export function hungBefore(program: Program): boolean {
  return !isNoted && withStorage((storage) => storage.getItem(KEY)) === JSON.stringify(program)
}

addEventListener('pagehide', noteEnd)
