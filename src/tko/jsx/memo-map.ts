import { each } from '../../dom/each.js'
import type { ReadonlyObservable } from '../../reactive/types.js'
import type { Description, View } from '../../view/description.js'

declare module '../../reactive/types.js' {
  interface ViewMethods {
    memoMap: typeof memoMap
  }
}

/** `each(list, row)`, as ko-jsx spells it. */
export function memoMap<Item>(
  this: () => Iterable<Item> | null | undefined,
  row: (item: Item, index: ReadonlyObservable<number>) => View,
): Description {
  return each(this, row)
}
