import { attempt, failures, rethrow } from './kernel/failures.js'
import { flush, hold } from './kernel/queue.js'
import { setBeforeWrite, type Value } from './kernel/value.js'

interface Before {
  _value: unknown
  _version: number
  _writes: number
}

const written = new Map<Value, Before>()

function remember(node: Value): void {
  const before = written.get(node)
  if (before) before._writes++
  else written.set(node, { _value: node._value, _version: node._version, _writes: 1 })
}

/** A value that ends the batch as it began has not changed for those who saw it last before the batch. */
function forgiveRoundTrip(node: Value, before: Before): void {
  if (node._subs) node._refresh()
  // More versions than writes means that `valueHasMutated` was called, which always notifies.
  const onlyWritten = node._version - before._version === before._writes
  if (before._writes > 1 && onlyWritten && !node._differs(before._value, node._value)) {
    for (let link = node._subs; link; link = link._nextSub) {
      if (link._version === before._version) link._version = node._version
    }
  }
}

/** Holds notifications until `work` returns. Reads inside it are fresh. */
export function batch<Result>(work: () => Result): Result {
  const from = failures.length
  const outermost = hold(1) === 1
  let result: Result | undefined
  if (outermost) setBeforeWrite(remember)
  attempt(() => (result = work()))
  if (outermost) {
    for (const [node, before] of written) attempt(() => forgiveRoundTrip(node, before))
    written.clear()
    setBeforeWrite(undefined)
  }
  hold(-1)
  attempt(flush)
  rethrow(from)
  return result as Result
}
