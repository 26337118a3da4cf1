// One element in a page that a host framework renders. The host writes its tag and its children, and sets its props.
import { Owner } from '../reactive/kernel/owner.js'
import { provisions } from '../view/context.js'
import { PART, PROVIDER } from '../view/markup-format.js'
import type { Definition } from '../view/params/definition.js'
import { slottedInto, surroundings } from './context.js'
import { CLIENT_ONLY, createProps, type Rendered, renderHost } from './host.js'
import { onServer } from './on-server.js'
import { Output } from './output.js'
import { startOfRender } from './position.js'
import { Writer } from './writer.js'

/** By context, its value. */
export type Provided = Map<unknown, unknown> | undefined

export interface Tag {
  _name: string
  _attributes: [name: string, text: string][]
}

export interface Guest {
  /** The value for `elko-ssr`. */
  _mark: string
  _provides: boolean
  /** All the context that its children get. */
  _provided: Provided
  /** What goes right after the start tag. */
  _markup: string
  /** The same in parts, for a host that takes no markup beside children. */
  _shadow: { _template: Tag; _view: string } | undefined
  _standIns: Tag[]
}

const CHARACTERS: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#13;': '\r' }
const SHADOW_END = '</template>'
const STAND_IN = new RegExp(`<(?:input type="hidden"|button) ${PART}\\b[^>]*>`, 'g')

/** Reads a start tag as escape.ts writes it. */
function readTag(markup: string): Tag {
  const [name, ...attributes] = markup.matchAll(/[< ]([^ =>]+)(?:="([^"]*)")?/g)
  const unescaped = (text = ''): string => text.replace(/&[^;]+;/g, (entity) => CHARACTERS[entity]!)
  return { _name: name![1]!, _attributes: attributes.map(([, key, text]) => [key!, unescaped(text)]) }
}

function partsOf(markup: string, isShadow: boolean): Pick<Guest, '_shadow' | '_standIns'> {
  if (!isShadow) return { _shadow: undefined, _standIns: [] }
  const [start, end] = [markup.indexOf('>') + 1, markup.lastIndexOf(SHADOW_END)]
  return {
    _shadow: { _template: readTag(markup.slice(0, start)), _view: markup.slice(start, end) },
    _standIns: markup.slice(end).match(STAND_IN)?.map(readTag) ?? [],
  }
}

/** Returns nothing if the element is left to the client. Its props need not be JSON, because they do not travel. */
export function renderGuest(
  tag: string,
  definition: Definition,
  values: Record<string, unknown>,
  attributes: ReadonlyMap<string, string>,
  around: Provided,
): Guest | undefined {
  if (attributes.has(CLIENT_ONLY)) return undefined
  const owner = new Owner()
  if (around) provisions.set(owner, around)
  let provides = false
  try {
    return onServer(() => {
      const props = createProps(tag, definition)
      for (const prop of props) {
        const { _name: name, _attribute: attribute } = prop._prop
        if (values[name] !== undefined) prop._write(values[name])
        else if (attribute) prop._store(prop._parse(attributes.get(attribute) ?? null))
      }
      const writer = new Writer(new Output(), startOfRender({ nonce: attributes.get('nonce') }, false))
      const instance = { _tag: tag, _definition: definition, _props: props, _attributes: attributes }
      // Only a stream waits for a load.
      const rendered = renderHost(instance, writer, owner, definition._shadow ? undefined : []) as Rendered | undefined
      if (!rendered) return undefined
      const markup = [...rendered._content._parts, rendered._content._text].join('')
      provides = rendered._mark.includes(PROVIDER)
      return {
        _mark: rendered._mark.split('"')[1]!,
        _provides: provides,
        _provided: provides ? provisions.get(surroundings(slottedInto(rendered._providerFor(''), owner))) : around,
        _markup: markup,
        ...partsOf(markup, !!definition._shadow),
      }
    })
  } finally {
    // The host renders the children next, and they may read a computed that it provides.
    if (provides) queueMicrotask(() => owner.dispose())
    else owner.dispose()
  }
}
