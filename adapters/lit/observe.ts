import { AsyncDirective, directive, type DirectiveResult } from 'lit-html/async-directive.js'
import { Effect } from '../../src/reactive/kernel/effect.js'
import { collect } from '../../src/reactive/kernel/graph.js'
import { outside } from '../../src/reactive/kernel/scope.js'
import { readLive } from '../../src/reactive/live.js'

/** Reads `source` now, and hands each later value to `changed`. */
export class Follower extends Effect {
  _read!: () => unknown
  _changed: ((value: unknown) => void) | undefined
  _value: unknown

  _follow(read: () => unknown, changed: (value: unknown) => void): unknown {
    this._read = read
    outside(() => this._start())
    this._changed = changed
    return this._value
  }

  _act(): void {
    this._clear()
    this._value = collect(this, this, this._read)
    this._changed?.(this._value)
  }
}

class Observe extends AsyncDirective {
  #source: unknown
  #follower: Follower | undefined

  override render(source: unknown): unknown {
    const previous = this.#follower
    if (previous && source === this.#source) return previous._value
    const follower = (this.#follower = new Follower())
    this.#source = source
    const value = follower._follow(() => readLive(source), (next) => this.setValue(next))
    previous?.dispose()
    if (!this.isConnected) this.disconnected()
    return value
  }

  protected override disconnected(): void {
    this.#follower?.dispose()
    this.#follower = undefined
  }

  protected override reconnected(): void {
    this.setValue(this.render(this.#source))
  }
}

/** Makes an observable, or a function of observables, live in a plain Lit template. */
export const observe: (source: unknown) => DirectiveResult = /* @__PURE__ */ directive(Observe)
