import type { Owner } from '../reactive/kernel/owner.js'
import type { RenderOptions } from './options.js'
import type { Output } from './output.js'

/** What belongs to one render, and to no other. */
export interface Render {
  _options: RenderOptions
  /** Whether output may be left for later, which is what waiting for a promise takes. */
  _streams: boolean
  /** By tag, the markup that comes before each instance's view. */
  _preambles: Map<string, string>
  /** The tags that have been checked, and each in lower case. */
  _tags: Map<string, string>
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
  /** By name, the owners of its slots, if it has any. */
  _slots: Map<string, Owner> | undefined
  /** For light DOM: its children, and the number in its slots' markers. */
  _pieces: Piece[] | undefined
  _lightDepth: number
}

/** Where in the page a view is written. It is copied, never changed, so that output for later can keep it. */
export interface Position {
  _render: Render
  _namespace: string | undefined
  _parentTag: string
  /** Set inside an element's view, which is the only place where markers are needed. */
  _element: Enclosing | undefined
  /** How many elements' views it is inside, and how many light-DOM elements. */
  _depth: number
  _lightDepth: number
  /** The light-DOM elements whose styles the document or shadow root has already. */
  _styled: string[]
  /** Inside a <p> that a block would end: the `_lightDepth` at which it began. */
  _paragraph: number | undefined
  /** Inside a <select>: the values to select, if it has any. */
  _select: { _values: string[] | undefined } | undefined
}

export function startOfRender(options: RenderOptions | undefined, streams: boolean): Position {
  return {
    _render: { _options: options ?? {}, _streams: streams, _preambles: new Map(), _tags: new Map() },
    _namespace: undefined,
    _parentTag: '',
    _element: undefined,
    _depth: 0,
    _lightDepth: 0,
    _styled: [],
    _paragraph: undefined,
    _select: undefined,
  }
}

export function report(at: Position, error: unknown, tag: string | undefined): void {
  const { onError } = at._render._options
  if (onError) onError(error, tag)
  else console.error(`elko: <${tag}> failed on the server, and is left for the client:`, error)
}
