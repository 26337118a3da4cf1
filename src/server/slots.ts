import type { Owner } from '../reactive/kernel/owner.js'
import { resolve } from '../view/attributes.js'
import type { BoundaryParams } from '../view/boundary.js'
import { isDescription, type Props, type View } from '../view/description.js'
import type { Load } from '../view/load.js'
import { SLOT, standInText } from '../view/markup-format.js'
import { outOfTurn } from './carried.js'
import { slottedInto } from './context.js'
import type { Piece } from './position.js'
import { Walker } from './walk.js'
import type { Writer } from './writer.js'

/** Sorts an element's children by slot, without writing them. */
class PieceGatherer extends Walker {
  _pieces: Piece[] = []
  _author: Writer
  _authorsOwner: Owner

  constructor(author: Writer, owner: Owner) {
    super()
    this._author = author
    this._authorsOwner = owner
  }

  _add(slot: string, write: (writer: Writer, provider: Owner | undefined) => void, isContent = true): void {
    const author = this._author
    this._pieces.push({
      _slot: slot,
      _isContent: isContent,
      // It stands at the slot, but is still part of its author's view.
      _write: (output, at, provider) =>
        write(author._to(output, { ...at, _element: author._at._element, _depth: author._at._depth }), provider),
    })
  }

  /** For a piece that runs components when it is written. */
  _addLater(slot: string, owner: Owner, write: (writer: Writer, scope: Owner) => void): void {
    const turn = outOfTurn(owner)
    this._add(slot, (writer, provider) => write(writer, slottedInto(provider, turn, this._authorsOwner)))
  }

  _text(text: string): void {
    this._add('', (writer) => writer._text(text))
  }

  _markup(markup: string): void {
    this._add('', (writer) => writer._markup(markup))
  }

  _marker(name: string): void {
    this._add('', (writer) => writer._marker(name), false)
  }

  _tag(tag: string, props: Props, owner: Owner): void {
    const slot = `${resolve(props.slot) || ''}`
    this._addLater(slot, owner, (writer, scope) => writer._tag(tag, props, scope))
  }

  _promise(promise: PromiseLike<View>, owner: Owner): void {
    this._addLater('', owner, (writer, scope) => writer._promise(promise, scope))
  }

  _boundary(params: BoundaryParams, owner: Owner): void {
    this._addLater('', owner, (writer, scope) => writer._boundary(params, scope))
  }

  _loading(loads: Load[], view: View, owner: Owner, isRange: boolean): void {
    const slot = isDescription(view) && typeof view.type === 'string' ? `${resolve(view.props.slot) || ''}` : ''
    this._addLater(slot, owner, (writer, scope) => writer._loading(loads, view, scope, isRange))
  }
}

export function piecesOf(children: View, author: Writer, owner: Owner): Piece[] {
  const gatherer = new PieceGatherer(author, owner)
  gatherer._walk(children, owner)
  return gatherer._pieces
}

/** Notes a slot of the enclosing element. In light DOM it also writes what the slot shows, and returns true. */
export function writeSlot(writer: Writer, props: Props, owner: Owner): boolean {
  const element = writer._at._element
  const name = `${resolve(props.name) ?? ''}`
  if (!element) return false
  const slots = (element._slots ??= new Map())
  const isFirst = !slots.has(name)
  if (isFirst) slots.set(name, owner)
  if (!element._pieces) return false

  const pieces = isFirst ? element._pieces.filter((piece) => piece._slot === name) : []
  writer._marker(SLOT + element._lightDepth)
  for (const piece of isFirst && !name ? element._pieces : pieces) {
    if (piece._slot === name) piece._write(writer._output, writer._at, owner)
    else writer._marker(standInText(element._lightDepth, piece._slot))
  }
  writer._marker(`/${SLOT}${element._lightDepth}`)
  writer._enclose(!pieces.some((piece) => piece._isContent) && (props.children as View), owner)
  return true
}
