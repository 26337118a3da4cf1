import { Source } from './graph.js'

/** The methods of a callable observable that the graph calls, because users may replace them. */
export interface Facade {
  equalityComparer?: ((a: unknown, b: unknown) => boolean) | null | undefined
  valueWillMutate(): void
  valueHasMutated(): void
}

/** Set by `batch`, which wants to know what each value was before. */
export let beforeWrite: ((node: Value) => void) | undefined

export function setBeforeWrite(listener: typeof beforeWrite): void {
  beforeWrite = listener
}

/** The node behind an observable. */
export class Value<T = unknown> extends Source<T> {
  declare _facade: Facade

  constructor(value?: T) {
    super(value)
    this._facade = undefined!
  }

  _differs(a: unknown, b: unknown): boolean {
    return !this._facade.equalityComparer?.(a, b)
  }

  _write(value: T): void {
    if (this._differs(this._value, value)) {
      this._facade.valueWillMutate()
      beforeWrite?.(this)
      this._value = value
      this._facade.valueHasMutated()
    }
  }

  /** Called around the marking of a change, to queue work before and after the subscribers'. */
  _changing?(marked: boolean): void
}
