import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import type { View } from '../view/description.js'
import { hiddenError, Load } from '../view/load.js'
import { checkResult } from './carried.js'
import { onServer } from './on-server.js'
import type { Position } from './position.js'
import { writeWhen } from './waiting.js'
import type { Writer } from './writer.js'

function reportFailure({ _render: { _options: { onError } }, _element: element }: Position, error: unknown): void {
  if (onError) onError(error, element?._tag)
  else console.error(`elko: a load${element ? ` of <${element._tag}>` : ''} failed on the server:`, error)
}

/** Starts `loads`, and writes `view` when none is loading. That may take several rounds, if one reads another. */
export function writeLoaded(writer: Writer, loads: Load[], view: View, owner: Owner, isRange: boolean): void {
  const { _at: at, _at: { _render: render } } = writer
  const held = render._held
  render._held = undefined
  if (held) queueMicrotask(() => held.forEach((write) => write()))

  const errors = new Map<Load, unknown>()
  /** What a subscriber has thrown, which is the view's fault. */
  let fault: [unknown] | undefined
  const ready = new Promise<void>((resolve) => {
    const advance = (work: () => void): void => {
      try {
        onServer(work)
      } catch (error) {
        fault ??= [error]
      }
      // One that has been disposed has no owner.
      if (fault || !loads.some((load) => load._loading._value && load._owner)) resolve()
    }
    for (const load of loads) {
      load._succeed = (value) => advance(() => Load.prototype._succeed.call(load, value))
      load._fail = (error) => {
        errors.set(load, error)
        advance(() => Load.prototype._fail.call(load, hiddenError()))
      }
    }
    addCleanUp(owner, resolve)
    advance(() => loads.forEach((load) => load._begin()))
  })

  writeWhen(writer, owner, ready, (later) => {
    if (fault) throw fault[0]
    for (const load of loads) {
      if (load._error._value) reportFailure(at, errors.get(load))
      else if (at._element) checkResult(at._element._tag, load._result._value)
    }
    if (isRange) later._range(view, owner)
    else later._walk(view, owner)
  })
}
