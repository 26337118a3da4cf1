import ko from './ko.js'
import { behaveAsTko } from './tko/switch.js'

declare module './reactive/types.js' {
  interface SwitchedOn {
    tko: true
  }
}

declare module './reactive/arrays/observable-array.js' {
  interface ObservableArrayFunctions<T> {
    [Symbol.iterator](): IterableIterator<T>
  }
}

behaveAsTko()

export * from './ko.js'
export default ko
