import { attempt, catcherOf, contain, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { keepShape } from '../reactive/kernel/keep-shape.js'
import { Owner } from '../reactive/kernel/owner.js'
import { outside } from '../reactive/kernel/scope.js'

/** A listener that falls silent when its owner lets go of it, which costs less than removing it. */
export class Listener extends Owner {
  _handle: (this: EventTarget, event: Event) => unknown

  constructor(handle: (event: Event) => unknown, owner: Owner) {
    super(owner)
    this._handle = handle
  }

  handleEvent(event: Event): void {
    if (this._flags & DISPOSED) return
    const from = failures.length
    // The listener may dispose its own part of the view.
    let catcher = catcherOf(this)
    while (catcher?._isBoundary) catcher = catcherOf(catcher._owner)
    attempt(outside, () => this._handle.call(event.currentTarget!, event))
    contain(from, catcher)
    rethrow(from)
  }
}

keepShape(Reflect.construct(Listener, []))
