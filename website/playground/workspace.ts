// Which program is open, and keeping the visitor's edits: at once in storage, and soon after in the address.
import { observable } from 'elko'
import { allDrafts, newDraftKey, readDraft, saveDraft } from './drafts.js'
import { FIRST_PROGRAM } from './first-program.js'
import { hashOf, LinkError, programIn } from './link.js'
import type { Program } from './program.js'

/** Browsers refuse changes of address that come too fast. */
const ADDRESS_DELAY_MS = 400

/** The program as it was opened. The editors start from it. */
export const opened = observable<Program | undefined>(undefined)
export const notice = observable('')

let current = FIRST_PROGRAM
let draftKey = newDraftKey()
let isStored = true
let addressTimer: number | undefined
let openings = 0

export function currentProgram(): Program {
  return current
}

function show(program: Program, key = newDraftKey()): void {
  current = program
  draftKey = key
  opened({ ...program })
}

function setAddress(hash: string): void {
  history.replaceState({ draftKey }, '', location.pathname + location.search + hash)
}

/** Puts the program in the address. If it does not fit, the promise rejects with a `LinkError`. */
export async function writeAddress(): Promise<void> {
  const program = current
  try {
    const hash = await hashOf(program)
    if (program === current) setAddress(hash)
  } catch (error) {
    // The old address would pass for a link to this program.
    if (program === current) setAddress('')
    throw error
  }
}

function keepInAddress(): void {
  writeAddress().catch((error: Error) => {
    notice(`${error.message} ${isStored ? 'It is saved in this browser.' : 'Nor could this browser save it.'}`)
  })
}

export function edit(program: Program): void {
  current = program
  notice('')
  isStored = saveDraft(draftKey, program)
  // A reload may come before the address has caught up. An older draft must not win over the address, though.
  if (!isStored) draftKey = newDraftKey()
  if (history.state?.draftKey !== draftKey) history.replaceState({ draftKey }, '')
  clearTimeout(addressTimer)
  addressTimer = setTimeout(keepInAddress, ADDRESS_DELAY_MS)
}

/** Opens `program` as a new entry of the history, so that Back returns to this one. */
export function open(program: Program): void {
  clearTimeout(addressTimer)
  history.pushState(null, '')
  notice('')
  show(program)
  keepInAddress()
}

/** Opens the edits that were made at this entry of the history, or else the link, or else the latest edits. */
export async function openAddress(): Promise<void> {
  const opening = ++openings
  clearTimeout(addressTimer)
  notice('')
  const draft = readDraft(String(history.state?.draftKey))
  if (draft) return show(draft.program, draft.key)
  const latest = (): Program => allDrafts()[0]?.program ?? FIRST_PROGRAM
  if (!location.hash) return show(latest())
  try {
    const program = await programIn(location.hash)
    if (opening === openings) show(program)
  } catch (error) {
    if (!(error instanceof LinkError)) throw error
    if (opening !== openings) return
    notice(error.message)
    if (!opened()) show(latest())
  }
}
