/*
 * Output that waits. A promise's is written when the stream gets there. Once a render has a load, whatever can be
 * written is written at once and kept for its turn, so that the loads inside it do not start one after another.
 */
import { DISPOSED } from '../reactive/kernel/flags.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { onServer } from './on-server.js'
import { Output } from './output.js'
import type { Writer } from './writer.js'

type Write = (writer: Writer) => void

/** Output that is kept only if all of it can be written: an element's view, a boundary's, or a promise's in an element. */
export class Group {
  /** A boundary also waits for promises, and takes the faults that would be reported. */
  declare _isBoundary: boolean
  declare _waiting: number
  declare _fault: [error: unknown] | undefined
  declare _finish: (() => void) | undefined

  constructor(isBoundary = false) {
    this._isBoundary = isBoundary
    this._waiting = 0
    this._fault = this._finish = undefined
  }

  /** Resolves when all of it has been written, or some of it has failed. */
  _finished(): Promise<void> {
    return new Promise((resolve) => (this._finish = resolve))
  }
}

/** Leaves a place for what `write` writes once `ready` has resolved, and has the group around it wait for that. */
export function writeWhen(writer: Writer, owner: Owner, ready: Promise<unknown>, write: Write): void {
  const { _render: render, _group: group } = writer._at
  const output = new Output()
  let fault: Group['_fault']
  let isWritten = false
  const run = (): void => {
    if (isWritten) return
    isWritten = true
    render._held?.delete(run)
    try {
      if (!(owner._flags & DISPOSED)) onServer(() => write(writer._to(output)))
    } catch (error) {
      fault = [error]
    }
    if (!group) return
    group._fault ??= fault
    if (!--group._waiting || fault) group._finish?.()
  }
  if (group) group._waiting++
  writer._keepLineFeed()
  writer._output._add({
    _ready: ready.then(() => (group || !render._held ? run() : render._held.add(run))),
    _write(turn) {
      run()
      writer._to(turn)._guard((guarded) => {
        if (fault) throw fault[0]
        guarded._output._append(output._take())
      })
    },
  })
}

/** Has `write` write a group, and then `finish` write either that or something in its place. */
export function writeGroup(
  writer: Writer,
  owner: Owner,
  group: Group,
  write: Write,
  finish: (writer: Writer, written: Output) => void,
): void {
  const written = new Output()
  writer._keepLineFeed()
  try {
    write(writer._to(written, { ...writer._at, _group: group }))
  } catch (error) {
    group._fault = [error]
  }
  if (group._fault || !group._waiting) finish(writer, written)
  else writeWhen(writer, owner, group._finished(), (later) => finish(later, written))
}
