// An observable that holds a list of views keeps the nodes of the items that stay in it.
import { List } from '../../dom/list.js'
import { LiveRegion, mount, selfMounting } from '../../dom/mount.js'
import { Place } from '../../dom/place.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { collect } from '../../reactive/kernel/graph.js'
import { readLive } from '../../reactive/live.js'
import { isObservable } from '../../reactive/observable.js'
import { isObject, isThenable } from '../../view/attributes.js'
import { isDescription, jsx, textOf, type View } from '../../view/description.js'
import { isInline } from '../../view/inline.js'
import { flatten, itemsOf } from './iterables.js'
import { isNode } from './nodes.js'

/** Any other object shows its text, which may have changed, so it is never taken for the same row. */
function asRow(item: View): View {
  return isObject(item) && !isDescription(item) && !isNode(item) && !isThenable(item) ? [item] : item
}

/** The rows of a list that has more than text to keep. */
function rowsOf(view: View): View[] | undefined {
  const items = itemsOf(view) && flatten(view).filter((item) => textOf(item) !== '')
  return items?.some((item) => textOf(item) === undefined) ? items.map(asRow) : undefined
}

/** A server writes no markers for these rows, since it need not have loaded this layer. So hydration adds them. */
class MarkingPlace extends Place {
  _adopting: Place

  constructor(adopting: Place) {
    super(adopting._parent, null, adopting)
    this._adopting = adopting
  }

  override _marker(): CharacterData {
    return this._adopting._ownMarker!()
  }
}

const AdoptedRow = /* @__PURE__ */ selfMounting('a row', (params: { _row: View; _place: Place }, _, owner) =>
  mount(params._row, params._place, owner),
)

/** The server has put the children of a light-DOM element at its slots, where there is no one place for a marker. */
function isInLightDom({ _parent: parent }: Place): boolean {
  const { localName, shadowRoot } = unmasked(parent as Element)
  return !!localName?.includes('-') && !shadowRoot
}

export class RowRegion extends LiveRegion {
  _list: List | undefined

  override _build(): void {
    const list = this._list
    if (!list) return super._build()
    let view: View
    try {
      view = collect(this, this, readLive, this._source) as View
    } finally {
      this._update(list, view)
    }
  }

  _update(list: List, view: View): void {
    const rows = rowsOf(view)
    if (rows) {
      list._params.list = rows
      list._run(true)
    } else {
      this._list = undefined
      this._clear()
      this._show(view)
    }
  }

  override _mount(view: View, place: Place): void {
    // What a function creates as it runs ends with that run, so its rows cannot outlast it.
    const rows = isObservable(this._source) && !isInline(this._source) && rowsOf(view)
    let adopting = place._ownMarker && place
    if (!rows || (adopting && isInLightDom(place))) return super._mount(view, place)
    const row = (item: unknown): View => (adopting ? jsx(AdoptedRow, { _row: item, _place: adopting }) : (item as View))
    this._list = new List({ list: rows, row }, adopting ? new MarkingPlace(place) : place, this)
    try {
      this._list._start()
    } finally {
      adopting = undefined
    }
  }
}
