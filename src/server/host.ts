// Runs one element's component, for a view and for a page alike.
import { channel } from '../reactive/channel.js'
import { DEV } from '../reactive/dev.js'
import { disown, Owner } from '../reactive/kernel/owner.js'
import { observableOf } from '../reactive/observable.js'
import { FORMAT_VERSION, PART, PROVIDER, RENDERED, standInText, VIEW_END, VIEW_START } from '../view/markup-format.js'
import type { Definition } from '../view/params/definition.js'
import { PropValue } from '../view/params/prop-value.js'
import { Reader } from '../view/reader.js'
import { Root } from '../view/root.js'
import { setUp } from '../view/set-up.js'
import { carriedComment } from './carried.js'
import { providesWithinElement, surroundings } from './context.js'
import { attribute } from './escape.js'
import { OpenElement } from './nesting.js'
import { flattened, Output } from './output.js'
import { type Enclosing, type Piece, type Position, report } from './position.js'
import { standInsFor } from './stand-ins.js'
import { stylesMarkup } from './styles.js'
import { Group } from './waiting.js'
import type { Writer } from './writer.js'

/** On a tag: leaves this one element to the client. */
export const CLIENT_ONLY = 'client-only'

const MAX_ELEMENT_DEPTH = 100
const SHADOW_MARK = ` ${RENDERED}="${FORMAT_VERSION}"`
const SHADOW_END = `<!--${VIEW_END}--></template>`
const NO_DEFINITIONS = new Map<string, undefined>()
const NO_HOST = Object.freeze({ element: undefined, internals: undefined })

class TooDeep extends RangeError {}

function isTooDeep(error: unknown): boolean {
  return error instanceof TooDeep || (error instanceof RangeError && error.message.includes('call stack'))
}

export interface Instance {
  _tag: string
  _definition: Definition
  _props: PropValue[]
  _attributes: ReadonlyMap<string, string | null | undefined>
}

export interface Rendered {
  /** The attribute that tells the browser so. */
  _mark: string
  /** What goes right after the start tag. For light DOM it has the children in it. */
  _content: Output
  /** The owner of the slot with this name, whose context the children there get. */
  _providerFor(slot: string): Owner
}

/** An element whose view waits for its resources. */
export interface Loading {
  _ready: Promise<void>
  _finish(): Rendered | undefined
  /** Whether its children wait with it. They must in light DOM, and if they may get what it loads as context. */
  _holdsChildren: boolean
}

export function isLoading(result: Rendered | Loading | undefined): result is Loading {
  return !!result && !!(result as Loading)._ready
}

export function createProps(tag: string, definition: Definition): PropValue[] {
  const element = { localName: tag }
  return definition._props.map((prop) => {
    const value = new PropValue(prop, element)
    observableOf(value)
    return value
  })
}

function paramsOf({ _definition: { _params: specs }, _props: props }: Instance): object {
  const params: Record<string, unknown> = {}
  let index = 0
  for (const name in specs) {
    if (specs[name]!.kind === 'prop') {
      params[name] = props[index++]!._facade
    } else if (specs[name]!.kind === 'query') {
      // Nobody can ask here.
      params[name] = { answer(): void {} }
    } else {
      const messages = channel<unknown>()
      const deliver = messages.send
      // With no element there is nobody to cancel an event.
      params[name] = Object.assign(messages, { send: (message: unknown) => (deliver(message), true) })
    }
  }
  return params
}

/** A sleeping island is clonable, because routers keep a copy of a page for Back. A closed root's copy cannot be reached. */
function shadowTemplate(init: ShadowRootInit, isInIsland: boolean): string {
  const options = {
    mode: init.mode,
    delegatesfocus: init.delegatesFocus,
    clonable: init.mode === 'open' && (init.clonable || isInIsland),
    serializable: init.serializable,
    slotassignment: init.slotAssignment === 'manual' && 'manual',
    customelementregistry: 'customElementRegistry' in init,
  }
  const attributes = Object.entries(options).map(([name, value]) =>
    value ? attribute(`shadowroot${name}`, value === true ? '' : value) : '')
  return `<template${attributes.join('')}>`
}

/** A server may have no scoped registries, and then cannot tell what a tag in this shadow root means. */
function registryOf(init: ShadowRootInit): Position['_registry'] {
  if (!('customElementRegistry' in init)) return undefined
  return init.customElementRegistry?.get ? init.customElementRegistry : NO_DEFINITIONS
}

/** What comes before the view, the same for every instance: the start of the shadow root, and the styles. */
function preambleOf({ _tag: tag, _definition: definition }: Instance, at: Position): string {
  const { _render: render, _isInIsland: isInIsland } = at
  const known = render._preambles[+isInIsland]!
  let markup = known.get(definition)
  if (markup === undefined) {
    const { _shadow: shadow } = definition
    let styles = render._styles.get(definition)
    if (styles === undefined) render._styles.set(definition, (styles = stylesMarkup(tag, definition, render._options)))
    markup = flattened((shadow ? shadowTemplate(shadow, isInIsland) : '') + styles)
    known.set(definition, markup)
  }
  return markup
}

function writeShadow(instance: Instance, view: Output, standIns: string, at: Position): Output {
  view._prepend(preambleOf(instance, at))
  view._text += SHADOW_END + standIns
  return view
}

function writeLight(preamble: string, view: Output, at: Position, element: Enclosing): Output {
  const content = new Output()
  const unplaced = element._pieces!.filter((piece) => !element._slots?.has(piece._slot))
  if (!element._slots) for (const piece of unplaced) piece._write(content, at, element._root)
  content._text += `<!--${VIEW_START}-->${preamble}`
  content._append(view)
  if (element._slots && unplaced.length) {
    content._text += `<template ${PART}>`
    const held = { ...at, _parent: new OpenElement('template'), _styled: [] }
    const isHome = !element._slots.has('')
    for (const piece of element._pieces!) {
      if (!element._slots.has(piece._slot)) piece._write(content, held, element._root)
      else if (isHome) content._text += `<!--${standInText(element._lightDepth, piece._slot)}-->`
    }
    content._text += '</template>'
  }
  // A slot that a promise brings later finds nothing left, and the browser sorts it out.
  element._pieces = []
  content._text += `<!--${VIEW_END}-->`
  return content
}

/** Whether the element gives context to its children. */
function provides({ _root: root, _slots: slots }: Enclosing): boolean {
  return providesWithinElement(root) || (!!slots && [...slots.values()].some(providesWithinElement))
}

/** Whether disposing `owner` would do nothing. */
function holdsNothing(owner: Owner): boolean {
  for (let child = owner._last; child; child = child._previous) {
    const isPlain = Object.getPrototypeOf(child) === Owner.prototype || child instanceof Reader
    if (!isPlain || !holdsNothing(child as Owner)) return false
  }
  return true
}

/** Returns nothing, after reporting it, if the component throws. `pieces` are the children of a light-DOM element. */
export function renderHost(
  instance: Instance,
  writer: Writer,
  creator: Owner,
  pieces?: Piece[],
): Rendered | Loading | undefined {
  const { _tag: tag, _definition: definition } = instance
  const outer = writer._at
  const boundary = surroundings(creator)
  const root = new Root(boundary)
  root._isElement = true
  const isControl = !!definition._formRole
  root._attributes =
    isControl && outer._isDisabled ? new Map(instance._attributes).set('disabled', '') : instance._attributes
  const group = new Group()
  const entries: unknown[] = []
  root._carried = entries
  const lightDepth = outer._lightDepth + (pieces ? 1 : 0)
  const element: Enclosing = {
    _tag: tag,
    _root: root,
    _props: instance._props,
    _isControl: isControl,
    _slots: undefined,
    _pieces: pieces,
    _lightDepth: lightDepth,
  }
  const styledBefore = outer._styled.length
  const at: Position = {
    _render: outer._render,
    _parent: pieces ? outer._parent._enter(tag, undefined) : new OpenElement('template'),
    _asSource: outer._asSource,
    _element: element,
    _group: group,
    _depth: outer._depth + 1,
    _lightDepth: lightDepth,
    _styled: pieces ? outer._styled : [],
    _isInIsland: outer._isInIsland || instance._attributes.get('island') != null,
    _isDisabled: isControl ? root._attributes.get('disabled') != null : !!pieces && outer._isDisabled,
    _formId: pieces && outer._formId,
    _choice: pieces && outer._choice,
    _registry: definition._shadow ? registryOf(definition._shadow) : outer._registry,
  }
  const view = new Output()
  const params = paramsOf(instance)
  let lightStyles = ''

  const giveUp = (error: unknown): undefined => {
    // Only the outermost gives up. If each tried again without its view, the time would double at every level.
    if ((outer._depth || outer._lightDepth) && isTooDeep(error)) throw error
    outer._styled.splice(styledBefore)
    root.dispose()
    report(outer, error, tag)
    return undefined
  }

  const finish = (): Rendered | undefined => {
    try {
      if (group._fault) throw group._fault[0]
      view._text += carriedComment(entries, element)
      const standIns = standInsFor(instance, params, outer)
      // Enter presses a form's first button, which must not be one in the view.
      const leads = !definition._formRole?._name
      if (pieces && !leads) view._text += standIns
      // Kept until the render ends, the owners of a long page would be copied by one collection after another.
      if (!view._parts.length && holdsNothing(root)) disown(boundary)
      const mark = pieces ? ` ${RENDERED}="${FORMAT_VERSION} ${lightDepth}"` : SHADOW_MARK
      return {
        _mark: provides(element) ? ` ${PROVIDER}${mark}` : mark,
        _content:
          pieces ?
            writeLight(leads ? lightStyles + standIns : lightStyles, view, { ...at, _group: outer._group }, element)
          : writeShadow(instance, view, standIns, at),
        _providerFor: (slot) => element._slots?.get(slot) ?? root,
      }
    } catch (error) {
      return giveUp(error)
    }
  }

  try {
    if (at._depth > MAX_ELEMENT_DEPTH)
      throw new TooDeep(`elko: <${tag}> is more than ${MAX_ELEMENT_DEPTH} elements deep`)
    if (pieces && !at._styled.includes(tag) && at._styled.push(tag)) lightStyles = preambleOf(instance, at)
    const label = DEV ? `<${tag}>` : undefined
    writer._to(view, at)._range(setUp(definition._component, params, root, NO_HOST, label), root)
  } catch (error) {
    return giveUp(error)
  }
  if (!group._waiting) return finish()
  return { _ready: group._finished(), _finish: finish, _holdsChildren: !!pieces || provides(element) }
}
