import { Owner } from '../reactive/kernel/owner.js'
import { owner as currentOwner, setOwner } from '../reactive/kernel/scope.js'
import type { BoundaryParams } from '../view/boundary.js'
import { foreignNamespace } from '../view/namespaces.js'
import { type Description, jsx, type Props, type View } from '../view/description.js'
import { settled } from '../view/hooks.js'
import type { Load } from '../view/load.js'
import { PROMISE_START, RANGE_END, RANGE_START } from '../view/markup-format.js'
import { type DefinedClass, serverRegistry } from '../view/params/definition.js'
import { rewriteProps } from '../view/prop-rewriting.js'
import { writeBoundary } from './boundary.js'
import { carriedComment } from './carried.js'
import { writeCompiled } from './compiled.js'
import { writeElement } from './element.js'
import { escapeText } from './escape.js'
import { checkNamespace } from './lit.js'
import { writeLoaded } from './loads.js'
import { isOrdinary, writeOrdinary } from './ordinary.js'
import { Output } from './output.js'
import { type Position, refuseNesting, report } from './position.js'
import { whenSettled } from './promised-attributes.js'
import { writeSlot } from './slots.js'
import { writeTag } from './tag.js'
import { kindOf } from './tag-kind.js'
import { Group, writeGroup, writeWhen } from './waiting.js'
import { Walker, type WriteItem } from './walk.js'

/** A stream renders about this many characters ahead of its reader. */
const READ_AHEAD = 32_768
/** And this many once it has a load, so that the loads further on start without waiting for that one. */
const READ_AHEAD_OF_LOADS = 2 ** 20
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
    const later = settled && at._render._streams && !at._element && whenSettled(tag, props)
    if (later) return this._promise(later.then((complete) => jsx(tag, complete)), owner)
    const namespace = foreignNamespace(tag, at._parent)
    // Nothing is known of what is around a fragment.
    if (at._parent.localName) checkNamespace(tag, props, namespace)
    if (rewriteProps) props = rewriteProps(tag, props)
    const kind = kindOf(tag)
    const name = kind._name
    const isCustom = !namespace && kind._isCustom
    const definition = isCustom && ((at._registry ?? serverRegistry).get(name) as DefinedClass | undefined)?._definition
    const outerOwner = currentOwner
    // An attribute's function may consume a context or create a computed, as in a browser.
    setOwner(owner)
    try {
      if (definition) writeElement(this, name, definition, props, owner)
      else if (!namespace && isOrdinary(kind, props, namespace)) writeOrdinary(this, kind, props, owner)
      else if (tag === 'slot' && writeSlot(this, props, owner)) return
      else writeTag(this, namespace ? tag : name, namespace, props, owner)
    } finally {
      setOwner(outerOwner)
    }
  }

  override _compiled(view: Description, owner: Owner): boolean {
    return writeCompiled(this, view, owner)
  }

  _promise(promise: PromiseLike<View>, owner: Owner): void {
    let settle: () => View
    const ready = Promise.resolve(promise).then(
      (view) => (settle = () => view as View),
      (error: unknown) => (settle = () => { throw error }),
    )
    this._marker(PROMISE_START)
    // An element does not wait for its promises, so that what comes before them can be sent.
    const writer = this._at._group?._isBoundary ? this : this._to(this._output, { ...this._at, _group: undefined })
    writer._preStart = this._preStart
    if (this._at._render._streams) writeWhen(writer, owner, ready, (later) => later._resolved(settle(), owner))
    this._marker(RANGE_END)
  }

  /** A browser hydrates a promise's view later than the element's, so it carries its own values. */
  _resolved(view: View, owner: Owner): void {
    const { _element: element, _group: outer } = this._at
    if (!element) return this._walk(view, owner)
    const [scope, group, entries] = [new Owner(owner), new Group(outer?._isBoundary), [] as unknown[]]
    scope._carried = entries
    writeGroup(this, owner, group, (inner) => inner._walk(view, scope), (later, written) => {
      if (group._fault) throw group._fault[0]
      later._output._append(written)
      if (!later._at._asSource.length) later._output._text += carriedComment(entries, element)
    })
  }

  _boundary(params: BoundaryParams, owner: Owner): void {
    writeBoundary(this, params, owner)
  }

  _loading(loads: Load[], view: View, owner: Owner, isRange: boolean): void {
    if (this._at._render._streams) writeLoaded(this, loads, view, owner, isRange)
    else if (isRange) this._range(view, owner)
    else this._walk(view, owner)
  }

  /** Whether a stream may stop here for its reader. Not in a group, which may yet be taken back. */
  _mayWait(): boolean {
    return this._at._render._streams && !this._at._depth && !this._at._group
  }

  /** Once a stream is far enough ahead, the rest of a list waits. */
  override _each<T>(items: readonly T[], write: WriteItem<T>, owner: Owner, from = 0): void {
    const { _output: output, _at: { _render: render } } = this
    const mayWait = this._mayWait()
    for (let index = from; index < items.length; index++) {
      const isAhead = mayWait && output._size() > (render._held ? READ_AHEAD : READ_AHEAD_OF_LOADS)
      if (isAhead) return this._leaveForLater(items, write, owner, index)
      write(this, items[index]!, owner, index)
      if (!render._streams) output._compact()
    }
  }

  _leaveForLater<T>(items: readonly T[], write: WriteItem<T>, owner: Owner, from: number): void {
    this._keepLineFeed()
    this._output._add({ _write: (output) => this._to(output)._each(items, write, owner, from) })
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
      if ((!element && !onError) || this._at._group?._isBoundary) throw error
      return report(this._at, error, element?._tag)
    }
    this._output._append(output)
  }

  _to(output: Output, at = this._at): Writer {
    return new Writer(output, at)
  }
}
