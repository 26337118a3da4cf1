import { addCleanUp } from '../../bindings/nodes/disposal.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { unwrap } from '../../reactive/observable.js'

export interface TransitionOptions {
  effect?: 'fade' | 'slide' | 'scale'
  /** In milliseconds, for each of entering and leaving. */
  duration?: number
  easing?: string
  /** Keyframes in place of the effect's. */
  enter?: Keyframe[] | PropertyIndexedKeyframes
  /** The default is entering, backwards. */
  leave?: Keyframe[] | PropertyIndexedKeyframes
}

const EFFECTS: Record<string, Keyframe[]> = {
  fade: [{ opacity: 0, offset: 0 }],
  slide: [{ opacity: 0, translate: '0 -0.75em', offset: 0 }],
  scale: [{ opacity: 0, scale: 0.8, offset: 0 }],
}

function transitionOptions(value: unknown): TransitionOptions {
  const given = unwrap(value)
  if (given === false) return { duration: 0 }
  if (given == null || given === true) return {}
  const options = typeof given === 'object' ? given : { [typeof given === 'number' ? 'duration' : 'effect']: given }
  const { effect = 'fade', duration = 0 } = options as TransitionOptions
  if (!Object.hasOwn(EFFECTS, effect)) {
    throw Error(`There is no transition named "${effect}". Use one of: ${Object.keys(EFFECTS).join(', ')}`)
  }
  if (typeof duration !== 'number' || !(duration >= 0 && duration < Infinity)) {
    throw TypeError(`A transition's duration must be a number of milliseconds, not ${duration}`)
  }
  return options
}

/** Has the browser refuse a bad easing or keyframe now, and not in the middle of a later write to the model. */
export function checkTransition(value: unknown): void {
  const { easing, enter, leave } = transitionOptions(value)
  for (const keyframes of [enter, leave]) new KeyframeEffect(null, keyframes || null, { easing })
}

interface Running {
  _animation: Animation
  _enters: boolean
  _done: (() => void) | undefined
}

/** Plays the transitions of one binding, one at a time for each element, until its node is cleaned. */
export class Animator {
  _getOptions: () => unknown
  _running = new Map<Element, Running>()

  constructor(node: Node, getOptions: () => unknown) {
    this._getOptions = getOptions
    addCleanUp(node, this)
  }

  /** Takes over from the element's last transition, whose `done` is then never called. */
  _play(element: Element, enters: boolean, done?: () => void): void {
    const last = this._running.get(element)
    if (last?._enters === enters) return void (last._done = done)
    const progress = last?._animation.effect!.getComputedTiming()
    const remaining = progress ? 1 - Number(progress.localTime) / Number(progress.duration) : 0
    this._stop(element)

    const { effect = 'fade', duration = 200, easing = 'ease', enter, leave } = transitionOptions(this._getOptions())
    const members = unmasked(element)
    if (!duration || !members.isConnected || matchMedia('(prefers-reduced-motion: reduce)').matches) return done?.()
    const keyframes = (!enters && leave) || enter || EFFECTS[effect]!
    const direction = enters || leave ? 'normal' : 'reverse'
    const animation = members.animate(keyframes, { duration, easing, direction })
    // It turns round where it is.
    if (remaining > 0) animation.currentTime = remaining * duration
    const running: Running = { _animation: animation, _enters: enters, _done: done }
    const end = (): void => {
      if (this._running.get(element) !== running) return
      this._running.delete(element)
      running._done?.()
    }
    this._running.set(element, running)
    animation.finished.then(end, end)
  }

  _stop(element: Element): void {
    this._running.get(element)?._animation.cancel()
    this._running.delete(element)
  }

  dispose(): void {
    for (const element of this._running.keys()) this._stop(element)
  }
}
