// Each spell of editing is stored under a key of its own, so that neither a link nor a second tab overwrites one.
import { withStorage } from '../browser/storage.js'
import { isProgram, type Program } from './program.js'

export interface Draft {
  key: string
  time: number
  program: Program
}

const PREFIX = 'elko-playground-draft:'
const KEPT = 20

export function newDraftKey(): string {
  return PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-')
}

export function readDraft(key: string): Draft | undefined {
  return withStorage((storage) => {
    const { time, program } = JSON.parse(storage.getItem(key) ?? '{}') as Record<string, unknown>
    return typeof time === 'number' && isProgram(program) ? { key, time, program } : undefined
  })
}

/** The newest comes first. */
export function allDrafts(): Draft[] {
  const keys = withStorage((storage) => Object.keys(storage).filter((key) => key.startsWith(PREFIX))) ?? []
  return keys.flatMap((key) => readDraft(key) ?? []).sort((one, other) => other.time - one.time)
}

/** Says whether the browser took it. */
export function saveDraft(key: string, program: Program): boolean {
  return withStorage((storage) => {
    const isNew = storage.getItem(key) === null
    if (isNew) for (const old of allDrafts().slice(KEPT - 1)) storage.removeItem(old.key)
    storage.setItem(key, JSON.stringify({ time: Date.now(), program }))
    return true
  }) ?? false
}
