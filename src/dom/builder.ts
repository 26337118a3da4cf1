import { Effect } from '../reactive/kernel/effect.js'
import { building } from './text-runs.js'

/** An effect that builds nodes. `onMount` waits for it, or for the larger build that it is part of. */
export abstract class Builder extends Effect {
  abstract _build(): void

  _act(): void {
    building(build, this)
  }
}

function build(builder: Builder): void {
  builder._build()
}
