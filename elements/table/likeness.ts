import { Fragment, ignoreDependencies, isObservable } from 'elko'
import { isRecord } from '../shared/input.js'
import { unmasked } from '../shared/unmasked.js'

const MOST_VALUES = 1000

/** The plain values in a row or a view at one moment, for telling later whether it has changed. */
export class Likeness {
  /** Whether part of it could not be looked into, and so may change unseen. */
  isPartial = false
  readonly #values: unknown[] = []

  constructor(root: unknown) {
    // A member may be a getter, which may read an observable or throw.
    try {
      if (!ignoreDependencies(() => this.#walk(root))) this.isPartial = true
    } catch {
      this.isPartial = true
    }
  }

  equals(other: Likeness): boolean {
    const values = other.#values
    return values.length === this.#values.length && this.#values.every((value, at) => Object.is(value, values[at]))
  }

  /** Returns whether it came to the end. */
  #walk(root: unknown): boolean {
    const objects = new Set<object>()
    this.#note('', root, objects)
    // The set grows as it is read, so the nearest members come first and a cycle ends.
    for (const object of objects) {
      for (const [name, value] of this.#membersOf(object)) {
        if (this.#values.length > MOST_VALUES) return false
        this.#note(`${name}`, value, objects)
      }
    }
    return true
  }

  #note(name: string, value: unknown, objects: Set<object>): void {
    const isClosure = typeof value === 'function' && !isObservable(value) && value !== Fragment
    // A listener shows nothing, but a component or a live child may show anything.
    if (isClosure && !/^on|^ref$/.test(name)) this.isPartial = true
    if (isRecord(value)) objects.add(value)
    this.#values.push(name, value instanceof Date ? +value : isClosure || isRecord(value) ? typeof value : value)
  }

  #membersOf(object: object): Iterable<[unknown, unknown]> {
    if (typeof Node === 'undefined' || !(object instanceof Node)) {
      if (object instanceof Promise) this.isPartial = true
      return Symbol.iterator in object && 'entries' in object ? (object as unknown[]).entries() : Object.entries(object)
    }
    const node = unmasked(object as HTMLInputElement)
    const { nodeName, nodeValue, value, checked, indeterminate } = node
    if (node.nodeType === Node.ELEMENT_NODE && /-|^canvas$/i.test(nodeName)) this.isPartial = true
    return [nodeName, nodeValue, value, checked, indeterminate, ...node.attributes ?? [], ...node.childNodes].entries()
  }
}
