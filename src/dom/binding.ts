import { Effect } from '../reactive/kernel/effect.js'
import { collect } from '../reactive/kernel/graph.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { hold } from '../reactive/kernel/queue.js'

export type Read<T> = (source: unknown) => T
export type Write<T> = (element: Element, name: string, value: T, previous: T | undefined) => void

/** Keeps one attribute or property in step. Only reading is tracked, because writing runs other people's code. */
class Binding<T> extends Effect {
  _element: Element
  _name: string
  _source: unknown
  _read: Read<T>
  _write: Write<T>
  _written: T | undefined

  constructor(element: Element, name: string, source: unknown, read: Read<T>, write: Write<T>, owner: Owner) {
    super(owner)
    this._element = element
    this._name = name
    this._source = source
    this._read = read
    this._write = write
  }

  _act(): void {
    this._clear()
    const previous = this._written
    const value = (this._written = collect(this, this, this._read, this._source))
    // What an element makes of one prop waits for the bindings of the others. The caller flushes.
    hold(1)
    try {
      this._write(this._element, this._name, value, previous)
    } finally {
      hold(-1)
    }
  }
}

/** Writes `read(source)` now, and again whenever something that it read changes. */
export function bind<T>(
  element: Element,
  name: string,
  source: unknown,
  read: Read<T>,
  write: Write<T>,
  owner: Owner,
): void {
  new Binding(element, name, source, read, write, owner)._start()
}
