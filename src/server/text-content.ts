import type { Owner } from '../reactive/kernel/owner.js'
import type { BoundaryParams } from '../view/boundary.js'
import { asBranch } from '../view/branch.js'
import type { Props, View } from '../view/description.js'
import type { Load } from '../view/load.js'
import { fallbackFor } from './boundary.js'
import { Walker } from './walk.js'

class TextGatherer extends Walker {
  _gathered = ''
  _refuse: ((what: string) => never) | undefined

  _text(text: string): void {
    this._gathered += text
  }

  _markup(markup: string): void {
    this._gathered += markup
  }

  _marker(): void {}

  _tag(tag: string, props: Props, owner: Owner): void {
    this._refuse?.(`<${tag}>`)
    if (tag !== 'script') this._walk(props.children as View, owner)
  }

  _boundary(params: BoundaryParams, owner: Owner): void {
    const before = this._gathered
    try {
      this._walk(asBranch(params.view), owner)
    } catch (error) {
      this._gathered = before
      this._walk(fallbackFor(params, error), owner)
    }
  }

  /** Text has no place to wait in, so the browser loads them. */
  _loading(_loads: Load[], view: View, owner: Owner): void {
    this._walk(view, owner)
  }

  _promise(): void {
    throw TypeError('elko: a promise cannot be rendered as plain text; await it around the whole element')
  }
}

/** A view as plain text, as an option reads it. For a parent that can hold nothing else, `refuse` hears of an element. */
export function textContent(view: View, owner: Owner, refuse?: (what: string) => never): string {
  const gatherer = new TextGatherer()
  gatherer._refuse = refuse
  gatherer._walk(view, owner)
  return gatherer._gathered
}
