import type { Owner } from '../reactive/kernel/owner.js'
import { owner as currentOwner, setOwner } from '../reactive/kernel/scope.js'
import { foreignNamespace } from '../view/namespaces.js'
import type { Description, Props, View } from '../view/description.js'
import { PROMISE_START, RANGE_END, RANGE_START } from '../view/markup-format.js'
import { type DefinedClass, serverRegistry } from '../view/params/definition.js'
import { rewriteProps } from '../view/prop-rewriting.js'
import { writeElement } from './element.js'
import { checkedTagName, escapeText } from './escape.js'
import { checkNamespace } from './lit.js'
import { Output } from './output.js'
import { type Position, refuseNesting, report } from './position.js'
import { writeSlot } from './slots.js'
import { writeTag } from './tag.js'
import { Walker } from './walk.js'

/** A stream renders about this many characters ahead of its reader. */
const READ_AHEAD = 32_768
const OPENING = `<!--${RANGE_START}-->`
const CLOSING = `<!--${RANGE_END}-->`

/** Writes a view as markup. */
export class Writer extends Walker {
  declare _output: Output
  declare _at: Position
  /** The output's size just after a <pre>, where the parser drops a line feed. */
  declare _preStart: number

  constructor(output: Output, at: Position) {
    super()
    this._output = output
    this._at = at
    this._preStart = -1
  }

  _text(text: string): void {
    const parent = this._at._parent
    if (!parent._takesText(text)) refuseNesting(this._at, 'text', parent.localName)
    if (text[0] === '\n') this._keepLineFeed()
    this._output._text += escapeText(text)
  }

  /** Call it before output that may start with a line feed. At the start of a <pre>, it gives the parser one to drop. */
  _keepLineFeed(): void {
    if (this._output._size() === this._preStart) this._output._text += '\n'
  }

  _markup(markup: string): void {
    this._keepLineFeed()
    this._output._text += markup
  }

  _marker(name: string): void {
    if (!this._at._element || this._at._asSource.length) return
    this._output._text += name === RANGE_START ? OPENING : name === RANGE_END ? CLOSING : `<!--${name}-->`
  }

  _tag(tag: string, props: Props, owner: Owner): void {
    const at = this._at
    const namespace = foreignNamespace(tag, at._parent)
    // Nothing is known of what is around a fragment.
    if (at._parent.localName) checkNamespace(tag, props, namespace)
    if (rewriteProps) props = rewriteProps(tag, props)
    const known = at._render._tags
    let name = known.get(tag)
    if (!name) known.set(tag, (name = checkedTagName(tag)))
    const isCustom = !namespace && tag.includes('-')
    const definition = isCustom && ((at._registry ?? serverRegistry).get(name) as DefinedClass | undefined)?._definition
    const outerOwner = currentOwner
    // An attribute's function may consume a context or create a computed, as in a browser.
    setOwner(owner)
    try {
      if (definition) writeElement(this, name, definition, props, owner)
      else if (tag === 'slot' && writeSlot(this, props, owner)) return
      else writeTag(this, namespace ? tag : name, namespace, props, owner)
    } finally {
      setOwner(outerOwner)
    }
  }

  _promise(promise: PromiseLike<View>, owner: Owner): void {
    let settle: () => View
    const ready = Promise.resolve(promise).then(
      (view) => (settle = () => view as View),
      (error: unknown) => (settle = () => { throw error }),
    )
    this._marker(PROMISE_START)
    if (this._at._render._streams) {
      this._keepLineFeed()
      this._output._add({
        _ready: ready,
        _write: (output) => this._to(output)._guard((writer) => writer._walk(settle(), owner)),
      })
    }
    this._marker(RANGE_END)
  }

  /** Once a stream is far enough ahead, the rest of a list waits. Not in an element, which may yet be taken back. */
  override _each<T>(items: readonly T[], write: (walker: Walker, item: T, index: number) => void, from = 0): void {
    const mayWait = this._at._render._streams && !this._at._depth
    for (let index = from; index < items.length; index++) {
      if (mayWait && this._output._size() > READ_AHEAD) {
        this._keepLineFeed()
        return this._output._add({ _write: (output) => this._to(output)._each(items, write, index) })
      }
      write(this, items[index]!, index)
      if (!this._at._render._streams) this._output._compact()
    }
  }

  /** A fault in an element's view is the element's. Outside one, `onError` lets the page do without the component. */
  override _component(view: Description, owner: Owner): void {
    if (this._at._element || !this._at._render._options.onError) super._component(view, owner)
    else this._guard((writer) => Walker.prototype._component.call(writer, view, owner))
  }

  /** Keeps what `write` writes only if it does not throw. */
  _guard(write: (writer: Writer) => void): void {
    const output = new Output()
    this._keepLineFeed()
    output._earlier = this._output._size()
    try {
      write(this._to(output))
    } catch (error) {
      const { _element: element, _render: { _options: { onError } } } = this._at
      if (!element && !onError) throw error
      return report(this._at, error, element?._tag)
    }
    this._output._append(output)
  }

  _to(output: Output, at = this._at): Writer {
    return new Writer(output, at)
  }
}
