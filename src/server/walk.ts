// The server's counterpart of dom/mount.ts. The two must put their markers in the same places.
import { collect } from '../reactive/kernel/graph.js'
import { Owner } from '../reactive/kernel/owner.js'
import { within } from '../reactive/kernel/scope.js'
import { isObservable } from '../reactive/observable.js'
import { nodeOf } from '../reactive/subscribable.js'
import type { BoundaryParams } from '../view/boundary.js'
import { asBranch } from '../view/branch.js'
import {
  type Description, isComponentCall, isDescription, isTag, type Props, textOf, textOfObject, type View,
} from '../view/description.js'
import { extendedView, readChild } from '../view/hooks.js'
import { type Load, newLoads } from '../view/load.js'
import { RANGE_END, RANGE_START } from '../view/markup-format.js'
import { Reader } from '../view/reader.js'
import { describeRow, type ListParams, readItems } from '../view/rows.js'
import { setUp } from '../view/set-up.js'
import { outOfTurn } from './carried.js'
import { describeTemplate } from './lit.js'

/** Those of a component that threw have been disposed, and are not for the next view to wait for. */
function hasNewLoads(): boolean {
  while (newLoads.length && !newLoads[0]!._owner) newLoads.shift()
  return newLoads.length > 0
}

export type WriteItem<T> = (walker: Walker, item: T, owner: Owner, index: number) => void

function walkChild(walker: Walker, child: View, owner: Owner): void {
  walker._walk(child, owner)
}

/** Receives what a view comes down to, once its components, regions and lists have run. */
export abstract class Walker {
  abstract _text(text: string): void
  abstract _markup(markup: string): void
  abstract _marker(name: string): void
  abstract _tag(tag: string, props: Props, owner: Owner): void
  abstract _promise(promise: PromiseLike<View>, owner: Owner): void
  abstract _boundary(params: BoundaryParams, owner: Owner): void
  /** For a view whose component has created `loads`. With `isRange` it is a root or a row. */
  abstract _loading(loads: Load[], view: View, owner: Owner, isRange: boolean): void

  _walk(view: View, owner: Owner): void {
    if (extendedView) view = extendedView(view)
    const text = textOf(view)
    if (hasNewLoads()) {
      this._loading(newLoads.splice(0), view, outOfTurn(owner), false)
    } else if (text !== undefined) {
      if (text) this._text(text)
    } else if (isDescription(view)) {
      if (typeof view.type === 'string') this._tag(view.type, view.props, owner)
      else if (isComponentCall(view)) this._component(view, owner)
      else this._special(view, owner)
    } else if (typeof view === 'function') {
      this._region(view, owner)
    } else if (Array.isArray(view)) {
      this._each(view as View[], walkChild, owner)
    } else if (typeof (view as PromiseLike<View>).then === 'function') {
      this._promise(view as PromiseLike<View>, owner)
    } else {
      this._text(textOfObject(view as object))
    }
  }

  _each<T>(items: readonly T[], write: WriteItem<T>, owner: Owner): void {
    for (let index = 0; index < items.length; index++) write(this, items[index]!, owner, index)
  }

  _region(source: () => View, owner: Owner): void {
    // An observable's text creates nothing, and an owner would last until the render ends.
    const text = isObservable(source) && nodeOf(source) ? textOf(source.peek()) : undefined
    if (text === undefined) {
      const region = new Reader(owner)
      return this._enclose(collect(region, region, readChild, source) as View, region)
    }
    this._marker(RANGE_START)
    if (text) this._text(text)
    this._marker(RANGE_END)
  }

  /** May deal with the call of a compiled tree without making it, and then returns true. */
  _compiled?(view: Description, owner: Owner): boolean

  _component(view: Description, owner: Owner): void {
    if (this._compiled?.(view, owner)) return
    const scope = new Owner(owner)
    this._walk(setUp(view.type as () => View, view.props, scope), scope)
  }

  _enclose(view: View, owner: Owner): void {
    this._marker(RANGE_START)
    this._walk(view, owner)
    this._marker(RANGE_END)
  }

  /** A root or a row. */
  _range(view: View, owner: Owner): void {
    while (!hasNewLoads() && isComponentCall(view)) {
      if (this._compiled?.(view, owner)) return
      owner = new Owner(owner)
      view = setUp(view.type, view.props, owner)
    }
    if (hasNewLoads()) this._loading(newLoads.splice(0), view, outOfTurn(owner), true)
    else if (isTag(view)) this._tag(view.type, view.props, owner)
    else this._enclose(view, owner)
  }

  /** The components that build their own nodes in a browser. */
  _special({ type, props }: Description, owner: Owner): void {
    if (typeof type !== 'function') throw TypeError(`elko: a tag must be a name or a component, not ${type}`)
    if (props.recover) return this._boundary(props as unknown as BoundaryParams, owner)
    if (props.row) return this._list(props as unknown as ListParams, owner)
    this._marker(RANGE_START)
    if (props.template) this._walk(describeTemplate(props.template), owner)
    else this._markup(`${props.unsafeHTML}`)
    this._marker(RANGE_END)
  }

  _list(params: ListParams, outer: Owner): void {
    const owner = new Reader(outer)
    const items = collect(owner, owner, readItems, params.list)
    this._marker(RANGE_START)
    if (!items.length && params.fallback != null) this._range(asBranch(params.fallback), owner)
    const writeRow: WriteItem<unknown> = (walker, item, list, index) => {
      const row = new Owner(list)
      walker._range(within(undefined, row, () => describeRow(params, item, index, {})), row)
    }
    this._each(items, writeRow, owner)
    this._marker(RANGE_END)
  }
}
