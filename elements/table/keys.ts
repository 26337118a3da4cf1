import type { RowKey } from './params.js'
import { repeat, type Steps } from './work.js'

/** The same for keys with the same text. Numbers stay numbers, which are far quicker to look up. */
export function idOf(key: RowKey): RowKey {
  return typeof key === 'string' && `${+key}` === key ? +key : key
}

/** A set of rows' keys, which are compared as text and kept as given. */
export class Keys {
  readonly list: RowKey[] = []
  readonly #ids = new Set<RowKey>()

  has(key: RowKey): boolean {
    return this.#ids.has(idOf(key))
  }

  /** Returns whether the key is new. */
  add(key: RowKey): boolean {
    const isNew = this.#ids.add(idOf(key)).size > this.list.length
    if (isNew) this.list.push(key)
    return isNew
  }

  /** Adds what `keyAt` gives for each index below `count`, and gives this set. */
  *addEach(count: number, keyAt: (index: number) => RowKey | undefined): Steps<Keys> {
    yield* repeat(count, (index) => {
      const key = keyAt(index)
      if (key !== undefined) this.add(key)
    })
    return this
  }

  /** A copy, in which `change` may replace a key, or drop it by returning `undefined`. */
  copy(change: (key: RowKey) => RowKey | undefined = (key) => key): Steps<Keys> {
    return new Keys().addEach(this.list.length, (index) => change(this.list[index]))
  }

  *equals(other: Keys): Steps<boolean> {
    const { list } = other
    if (other === this) return true
    return list.length === this.list.length && (yield* repeat(list.length, (index) => this.has(list[index])))
  }
}
