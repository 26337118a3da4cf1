import type { Owner } from '../reactive/kernel/owner.js'
import type { Props, View } from '../view/description.js'
import { Walker } from './walk.js'

class TextGatherer extends Walker {
  _gathered = ''

  _text(text: string): void {
    this._gathered += text
  }

  _markup(markup: string): void {
    this._gathered += markup
  }

  _marker(): void {}

  _tag(_tag: string, props: Props, owner: Owner): void {
    this._walk(props.children as View, owner)
  }

  _promise(): void {
    throw TypeError('elko: a promise cannot be rendered as plain text; await it around the whole element')
  }
}

/** A view as plain text, for the elements that can hold nothing else. */
export function textContent(view: View, owner: Owner): string {
  const gatherer = new TextGatherer()
  gatherer._walk(view, owner)
  return gatherer._gathered
}
