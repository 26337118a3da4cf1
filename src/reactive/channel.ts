import { initSubscribable, subscribableFn } from './subscribable.js'
import type { Channel } from './types.js'

export function channel<T = void>(): Channel<T> {
  const self: Channel<T> = initSubscribable(Object.create(subscribableFn))
  // An own function, so that it can be handed on by itself: `onClick={clicked.send}`.
  self.send = (message) => self.notifySubscribers(message)
  return self
}
