// One of our elements in a view.
import type { Owner } from '../reactive/kernel/owner.js'
import type { Props, View } from '../view/description.js'
import { DEFERRED } from '../view/markup-format.js'
import type { Definition } from '../view/params/definition.js'
import { type Attributes, serialize } from './attributes.js'
import { outOfTurn } from './carried.js'
import { slottedInto } from './context.js'
import { applyProps, sendProps } from './element-props.js'
import { CLIENT_ONLY, createProps, type Instance, isLoading, type Loading, type Rendered, renderHost } from './host.js'
import type { Output } from './output.js'
import { checkPlace, type Piece, positionIn, report } from './position.js'
import { piecesOf } from './slots.js'
import { kindOf } from './tag-kind.js'
import { writeWhen } from './waiting.js'
import type { Writer } from './writer.js'

/** An element that a view has made. */
interface Placed extends Instance {
  _children: View
  /** For light DOM: the children, by slot. */
  _pieces: Piece[] | undefined
}

function writeStart(output: Output, element: Placed, rendered: Rendered | undefined): void {
  output._text += `${kindOf(element._tag)._start}${serialize(element._attributes)}${rendered?._mark ?? ''}>`
  if (rendered) output._append(rendered._content)
}

function writeChildren(writer: Writer, element: Placed, rendered: Rendered | undefined, owner: Owner): void {
  const { _children: children, _pieces: pieces } = element
  if (!pieces && children != null) writer._walk(children, slottedInto(rendered?._providerFor(''), owner))
  if (pieces && !rendered) for (const piece of pieces) piece._write(writer._output, writer._at, undefined)
}

/** `inside` is at the position of the children. */
function writeLoading(writer: Writer, inside: Writer, element: Placed, loading: Loading, owner: Owner): void {
  if (loading._holdsChildren && element._children != null) {
    const scope = outOfTurn(owner)
    // The children are part of the view around it, which therefore waits too.
    writeWhen(writer, owner, loading._ready, (later) => {
      const rendered = loading._finish()
      writeStart(later._output, element, rendered)
      writeChildren(later._to(later._output, inside._at), element, rendered, scope)
    })
  } else {
    const apart = writer._to(writer._output, { ...writer._at, _group: undefined })
    writeWhen(apart, owner, loading._ready, (later) => writeStart(later._output, element, loading._finish()))
    writeChildren(inside, element, undefined, owner)
  }
}

/** `hosted` comes from a framework that sets the props again in the browser, as a view does. It has the children by slot. */
export function writeElement(
  writer: Writer,
  tag: string,
  definition: Definition,
  given: Props,
  owner: Owner,
  hosted?: Piece[],
): void {
  const { _output: output, _at: at } = writer
  const isDeferred = !!(at._element ?? hosted)
  const attributes: Attributes = new Map()
  const props = createProps(tag, definition)
  const failure = sendProps(tag, applyProps(definition, given, props, attributes), attributes, isDeferred)
  if (failure && !at._render._options.onError) throw failure
  if (failure) report(at, failure, tag)
  if (isDeferred) attributes.set(DEFERRED, '')
  checkPlace(at, tag, undefined, attributes)

  const children = given.children as View
  const inside = children == null ? writer : writer._to(output, positionIn(at, at._parent._enter(tag, undefined)))
  const pieces = definition._shadow ? undefined : (hosted ?? piecesOf(children, inside, owner))
  const element: Placed = {
    _tag: tag,
    _definition: definition,
    _props: props,
    _attributes: attributes,
    _children: children,
    _pieces: pieces,
  }
  const isSkipped = failure || attributes.get(CLIENT_ONLY) != null
  const result = isSkipped ? undefined : renderHost(element, writer, owner, pieces)
  if (isLoading(result)) {
    writeLoading(writer, inside, element, result, owner)
  } else {
    writeStart(output, element, result)
    writeChildren(inside, element, result, owner)
  }
  output._text += kindOf(tag)._end
}
