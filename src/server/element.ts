// One of our elements in a view.
import type { Owner } from '../reactive/kernel/owner.js'
import { readLive } from '../reactive/live.js'
import { isObservable } from '../reactive/observable.js'
import { defuse, resolve } from '../view/attributes.js'
import type { Props, View } from '../view/description.js'
import { DEFERRED, PROPS } from '../view/markup-format.js'
import type { Definition } from '../view/params/definition.js'
import type { PropValue } from '../view/params/prop-value.js'
import { addAttribute, type Attributes, serialize } from './attributes.js'
import { outOfTurn } from './carried.js'
import { slottedInto } from './context.js'
import { CLIENT_ONLY, createProps, isLoading, type Rendered, renderHost } from './host.js'
import type { Output } from './output.js'
import { checkPlace, type Piece, report } from './position.js'
import { serializationError } from './serialize-props.js'
import { piecesOf } from './slots.js'
import { writeWhen } from './waiting.js'
import type { Writer } from './writer.js'

/** Sorts a view's attributes into the element's props and plain attributes. Returns the props that were set by name. */
function applyProps(given: Props, props: PropValue[], attributes: Attributes): PropValue[] {
  const set: PropValue[] = []
  for (const key in given) {
    const name = key[4] === ':' ? key.replace(/^(prop|bind):/, '') : key
    const prop = props.find((each) => each._prop._name === name)
    const source = given[key]
    if (!prop) {
      const isObserved = props.some((each) => each._prop._attribute === key)
      addAttribute(attributes, key, isObserved ? resolve(source) : source, true)
      continue
    }
    const value = prop._prop._attribute ? resolve(source) : isObservable(source) ? readLive(source) : source
    const accepted = prop._accept(defuse(name, value))
    if (accepted === undefined) continue
    prop._value = accepted
    set.push(prop)
  }
  for (const prop of props) {
    const text = prop._prop._attribute && !set.includes(prop) ? attributes.get(prop._prop._attribute) : undefined
    if (text != null) prop._store(prop._parse(text))
  }
  return set
}

/** A radio's `bind:group` comes to its `checked`. */
function withGroup(given: Props): Props {
  return 'bind:group' in given ? { ...given, checked: resolve(given['bind:group']) === resolve(given.value) } : given
}

/** Puts the props where the browser finds them. Returns an error for one that cannot get there. */
function sendProps(tag: string, set: PropValue[], attributes: Attributes, isDeferred: boolean): Error | undefined {
  let others: Props | undefined
  let failure: Error | undefined
  for (const prop of set) {
    const { _prop: { _name: name, _attribute: attribute, _spec: { type } }, _value: value } = prop
    // The view that made a deferred element sets its props again in the browser.
    if (isDeferred && (!attribute || type === 'json')) continue
    // An attribute such as `onboarding` is safe, but one such as `onclick` is code.
    const asAttribute = attribute && !attribute.startsWith('on') && (value !== null || type === 'json')
    const error = asAttribute && type !== 'json' ? undefined : serializationError(tag, name, value)
    if (error) failure ??= error
    else if (asAttribute) attributes.set(attribute, prop._format())
    else if (!isDeferred) (others ??= {})[name] = value
  }
  if (others) attributes.set(PROPS, JSON.stringify(others))
  return failure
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
  const failure = sendProps(
    tag,
    applyProps(definition._formRole?._isRadio ? withGroup(given) : given, props, attributes),
    attributes,
    isDeferred,
  )
  if (failure && !at._render._options.onError) throw failure
  if (failure) report(at, failure, tag)
  if (isDeferred) attributes.set(DEFERRED, '')
  checkPlace(at, tag, undefined, attributes)

  const children = given.children as View
  const inside = children == null ? writer : writer._to(output, { ...at, _parent: at._parent._enter(tag, undefined) })
  const pieces = definition._shadow ? undefined : (hosted ?? piecesOf(children, inside, owner))
  const instance = { _tag: tag, _definition: definition, _props: props, _attributes: attributes }
  const isSkipped = failure || attributes.get(CLIENT_ONLY) != null
  const result = isSkipped ? undefined : renderHost(instance, writer, owner, pieces)

  const writeStart = (to: Output, rendered: Rendered | undefined): void => {
    to._text += `<${tag}${serialize(attributes)}${rendered?._mark ?? ''}>`
    if (rendered) to._append(rendered._content)
  }
  const writeChildren = (to: Writer, rendered: Rendered | undefined, scope: Owner): void => {
    if (!pieces && children != null) to._walk(children, slottedInto(rendered?._providerFor(''), scope))
    if (pieces && !rendered) for (const piece of pieces) piece._write(to._output, to._at, undefined)
  }

  if (!isLoading(result)) {
    writeStart(output, result)
    writeChildren(inside, result, owner)
  } else if (result._holdsChildren && children != null) {
    const scope = outOfTurn(owner)
    // The children are part of the view around it, which therefore waits too.
    writeWhen(writer, owner, result._ready, (later) => {
      const rendered = result._finish()
      writeStart(later._output, rendered)
      writeChildren(later._to(later._output, inside._at), rendered, scope)
    })
  } else {
    const apart = writer._to(output, { ...at, _group: undefined })
    writeWhen(apart, owner, result._ready, (later) => writeStart(later._output, result._finish()))
    writeChildren(inside, undefined, owner)
  }
  output._text += `</${tag}>`
}
