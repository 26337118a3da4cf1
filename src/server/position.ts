import type { Owner } from '../reactive/kernel/owner.js'
import type { Definition } from '../view/params/definition.js'
import type { PropValue } from '../view/params/prop-value.js'
import { OpenElement } from './nesting.js'
import type { RenderOptions } from './options.js'
import type { Output } from './output.js'
import type { Choice } from './state.js'
import type { Group } from './waiting.js'

/** What belongs to one render, and to no other. */
export interface Render {
  _options: RenderOptions
  /** Whether output may be left for later, which is what waiting for a promise takes. */
  _streams: boolean
  /** Until its first load: output that is ready, and waits for its turn to be written. */
  _held: Set<() => void> | undefined
  _styles: Map<Definition, string>
  /** By element, the markup that comes before each instance's view: outside an island, and inside one. */
  _preambles: [Map<Definition, string>, Map<Definition, string>]
  _formIds: Set<unknown>
}

/** One of an element's children, not yet written, because its place depends on the element's view. */
export interface Piece {
  _slot: string
  /** A comment is not, so it leaves the slot's fallback showing. */
  _isContent: boolean
  /** `at` is the slot's position, and `provider` the owner there, whose context the child's elements get. */
  _write(output: Output, at: Position, provider: Owner | undefined): void
}

/** The element whose view is being written. */
export interface Enclosing {
  _tag: string
  _root: Owner
  _props: PropValue[]
  _isControl: boolean
  /** By name, the owners of its slots, if it has any. */
  _slots: Map<string, Owner> | undefined
  /** For light DOM: its children, and the number in its slots' markers. */
  _pieces: Piece[] | undefined
  _lightDepth: number
}

/** Where in the page a view is written. It is copied, never changed, so that output for later can keep it. */
export interface Position {
  _render: Render
  _parent: OpenElement
  /** The elements around it, such as <noscript>, whose content the parser keeps as text. */
  _asSource: readonly string[]
  /** Set inside an element's view, which is the only place where markers are needed. */
  _element: Enclosing | undefined
  _group: Group | undefined
  /** How many elements' views it is inside, and how many light-DOM elements. */
  _depth: number
  _lightDepth: number
  /** The light-DOM elements whose styles the document or shadow root has already. */
  _styled: string[]
  _isInIsland: boolean
  /** The id of the form around it, if that has one that no earlier form had. */
  _formId: unknown
  /** Inside a disabled fieldset, or the view of a disabled form control. */
  _isDisabled: boolean
  /** Inside a <select> that the view gives a value. */
  _choice: Choice | undefined
  /** Inside a shadow root with a scoped registry: what it defines. */
  _registry: Pick<CustomElementRegistry, 'get'> | undefined
}

export function startOfRender(options: RenderOptions | undefined, streams: boolean): Position {
  return {
    _render: {
      _options: options ?? {},
      _streams: streams,
      _held: new Set(),
      _styles: new Map(),
      _preambles: [new Map(), new Map()],
      _formIds: new Set(),
    },
    _parent: new OpenElement(''),
    _asSource: [],
    _element: undefined,
    _group: undefined,
    _depth: 0,
    _lightDepth: 0,
    _styled: [],
    _isInIsland: false,
    _formId: undefined,
    _isDisabled: false,
    _choice: undefined,
    _registry: undefined,
  }
}

/** A copy with another parent. It is spelled out because a spread would take a quarter of a render's time. */
export function positionIn(at: Position, parent: OpenElement): Position {
  return {
    _render: at._render,
    _parent: parent,
    _asSource: at._asSource,
    _element: at._element,
    _group: at._group,
    _depth: at._depth,
    _lightDepth: at._lightDepth,
    _styled: at._styled,
    _isInIsland: at._isInIsland,
    _formId: at._formId,
    _isDisabled: at._isDisabled,
    _choice: at._choice,
    _registry: at._registry,
  }
}

/** The position of the children of a built-in element. */
export function positionInside(
  at: Position,
  tag: string,
  namespace: string | undefined,
  attributes: ReadonlyMap<string, unknown>,
): Position {
  const inside = positionIn(at, at._parent._enter(tag, namespace, attributes))
  if (tag === 'fieldset' && attributes.get('disabled') != null) inside._isDisabled = true
  else if (tag === 'legend' && at._parent.localName === 'fieldset') inside._isDisabled = false
  if (tag === 'form') {
    const [id, known] = [attributes.get('id') || undefined, at._render._formIds]
    inside._formId = known.has(id) ? undefined : id
    known.add(id)
  }
  return inside
}

export function refuseNesting(at: Position, what: string, parent: string): never {
  const where = at._element ? ` in the view of <${at._element._tag}>,` : ''
  throw TypeError(`elko:${where} HTML cannot hold ${what} inside a <${parent}> there: the parser would move or drop it`)
}

/** Refuses a tag that the parser would not leave at this position. */
export function checkPlace(
  at: Position,
  tag: string,
  namespace: string | undefined,
  attributes: ReadonlyMap<string, unknown>,
): void {
  const parent = at._asSource.includes(tag) ? tag : at._parent._objection(tag, namespace, attributes)
  if (parent) refuseNesting(at, `<${tag}>`, parent)
}

export function report(at: Position, error: unknown, tag: string | undefined): void {
  const { onError } = at._render._options
  if (onError) onError(error, tag)
  else console.error(`elko: <${tag}> failed on the server, and is left for the client:`, error)
}
