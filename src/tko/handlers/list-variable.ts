// `$list`. Rows outlast the replacing of their list, so their contexts hold a source that follows it.
import { BindingContext, ENVIRONMENT } from '../../bindings/engine/context.js'
import { domData } from '../../bindings/nodes/state.js'
import { invalidate, Source, track } from '../../reactive/kernel/graph.js'
import { flush } from '../../reactive/kernel/queue.js'

const LIST = Symbol()

type Row = BindingContext & { [LIST]?: () => unknown }

export class ListVariable extends Source {
  _isAnnounced = true

  _read = (): unknown => {
    track(this)
    return this._value
  }

  _giveTo(row: Row): void {
    delete row.$list
    row[LIST] = this._read
  }

  /** Call it once the rows that are to go have gone, since those may not fit the new list. */
  _announce(): void {
    if (this._isAnnounced) return
    this._isAnnounced = true
    invalidate(this)
    flush()
  }
}

/** The variable of `container`, which now holds `list`. */
export function listVariableOf(container: Node, list: unknown): ListVariable {
  const variable = domData.get<ListVariable>(container, LIST) ?? new ListVariable(list)
  domData.set(container, LIST, variable)
  if (variable._value !== list) Object.assign(variable, { _value: list, _isAnnounced: false })
  return variable
}

export function installListVariable(): void {
  Object.defineProperty(BindingContext.prototype, '$list', {
    configurable: true,
    get(this: Row): unknown {
      // Outside a row, a page's own `$list` still shows.
      return this[LIST] ? this[LIST]() : Object(this[ENVIRONMENT]?._globals).$list
    },
    set(this: Row, value: unknown) {
      Object.defineProperty(this, '$list', { value, writable: true, configurable: true, enumerable: true })
    },
  })
}
