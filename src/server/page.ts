// Expands our tags in a page that something else wrote.
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Tree, html as names, parse } from 'parse5'
import { Owner } from '../reactive/kernel/owner.js'
import { PROPS, RENDERED } from '../view/markup-format.js'
import { foreignNamespace } from '../view/namespaces.js'
import { serverRegistry } from '../view/params/definition.js'
import { slottedInto } from './context.js'
import { CLIENT_ONLY, createProps, isLoading, type Rendered, renderHost } from './host.js'
import { OpenElement } from './nesting.js'
import { onServer } from './on-server.js'
import type { RenderOptions } from './options.js'
import { Output, type Part, type Stretch } from './output.js'
import { checkPlace, type Piece, type Position, positionInside, refuseNesting, startOfRender } from './position.js'
import { nextStretch } from './render.js'
import { VOID_TAGS } from './tag-kind.js'
import { writeWhen } from './waiting.js'
import { Writer } from './writer.js'

export const MAX_PAGE_LENGTH = 32 * 2 ** 20
const MAX_PAGE_DEPTH = 1000

interface Edit {
  _start: number
  _end: number
  _content: Part[]
}

function parsePage(page: string): Tree.Document {
  if (page.length > MAX_PAGE_LENGTH)
    throw RangeError(`elko: the page is over the limit of ${MAX_PAGE_LENGTH} characters`)
  let depth = 0
  // Counted while parsing, which takes quadratic time in the depth.
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_PAGE_DEPTH)
        throw RangeError(`elko: the page nests over the limit of ${MAX_PAGE_DEPTH} elements`)
    },
    onItemPop: (): void => void depth--,
  }
  // A space keeps the offsets, and is not taken for the body's first text as a byte-order mark is.
  return parse(page.replace(/^\uFEFF/, ' '), { sourceCodeLocationInfo: true, treeAdapter })
}

function attributeOf(node: Tree.Node, name: string): string | undefined {
  return (node as Tree.Element).attrs?.find((each) => each.name === name)?.value
}

function isShadowRoot(node: Tree.Node): node is Tree.Template {
  return node.nodeName === 'template' && attributeOf(node, 'shadowrootmode') !== undefined
}

function describe(element: Tree.Element): [tag: string, namespace: string | undefined, attributes: Map<string, string>] {
  const namespace = element.namespaceURI === names.NS.HTML ? undefined : element.namespaceURI
  return [element.tagName, namespace, new Map(element.attrs.map(({ name, value }) => [name, value]))]
}

/** A light-DOM element's child is parsed again at its slot, where it must mean the same. */
function checkMoved(node: Tree.Node, at: Position): void {
  const parent = at._parent
  if ('value' in node && !parent._takesText(node.value)) refuseNesting(at, 'text', parent.localName)
  if (!('tagName' in node)) return
  const [tag, namespace, attributes] = describe(node)
  const movedTo = foreignNamespace(tag, parent)
  const isRaw = !namespace && names.hasUnescapedText(tag, true)
  if (isRaw && (movedTo || parent._isInSelect())) refuseNesting(at, `<${tag}>`, parent.localName)
  checkPlace(at, tag, movedTo, attributes)
}

function applyEdits(edits: Edit[], start: number, end: number): Part[] {
  const parts: Part[] = []
  // The parser can move a node out of a table, so the tree's order is not always the text's.
  for (const edit of edits.sort((a, b) => a._start - b._start)) {
    parts.push([start, edit._start])
    for (const part of edit._content) parts.push(part)
    start = edit._end
  }
  parts.push([start, end])
  return parts
}

/** Where an attribute can be added to a start tag without becoming part of another's value. */
function attributeOffset(page: string, { tagName, sourceCodeLocation }: Tree.Element): number {
  const { startTag, attrs } = sourceCodeLocation!
  const end = startTag!.endOffset - 1
  const tag = page.slice(startTag!.startOffset, end)
  if (/=\s*$/.test(tag)) return startTag!.startOffset + 1 + tagName.length
  const isInValue = Object.values(attrs ?? {}).some((each) => each.endOffset === end)
  return tag.endsWith('/') && !isInValue ? end - 1 : end
}

class Expansion {
  _page: string

  constructor(page: string) {
    this._page = page
  }

  _visit(node: Tree.Node, at: Position, owner: Owner, edits: Edit[]): void {
    const element = node as Tree.Element
    if (at._lightDepth) checkMoved(node, at)
    if (isShadowRoot(node)) {
      return this._visit(
        node.content,
        { ...at, _parent: new OpenElement('template'), _styled: [], _formId: undefined },
        owner,
        edits,
      )
    }
    const inside = 'tagName' in node ? positionInside(at, ...describe(node)) : at
    const isOurs = element.namespaceURI === names.NS.HTML && serverRegistry.has(element.tagName)
    const mark = isOurs ? attributeOf(node, RENDERED) : undefined
    if (mark !== undefined) {
      // An earlier run has done its view. In light DOM that has the children in it.
      const children = mark.includes(' ') ? [] : element.childNodes.filter((child) => !isShadowRoot(child))
      for (const child of children) this._visit(child, inside, owner, edits)
      return
    }
    const isLeft = !isOurs || attributeOf(node, CLIENT_ONLY) !== undefined || element.childNodes.some(isShadowRoot)
    if (isLeft || !this._expand(element, at, inside, owner, edits)) {
      for (const child of element.childNodes ?? []) this._visit(child, inside, owner, edits)
    }
  }

  _expand(element: Tree.Element, at: Position, inside: Position, owner: Owner, edits: Edit[]): boolean {
    const { tagName: tag, childNodes: children, sourceCodeLocation: location } = element
    const definition = serverRegistry.get(tag)!._definition
    const [, , attributes] = describe(element)
    const props = createProps(tag, definition)
    const sent = JSON.parse(attributes.get(PROPS) ?? '{}') as Record<string, unknown>
    for (const prop of props) {
      const { _name: name, _attribute: attribute } = prop._prop
      if (Object.hasOwn(sent, name)) prop._write(sent[name])
      else if (attribute && attributes.has(attribute)) prop._store(prop._parse(attributes.get(attribute)!))
    }

    const pieces = definition._shadow ? undefined : children.map((child) => this._pieceOf(child, owner))
    const instance = { _tag: tag, _definition: definition, _props: props, _attributes: attributes }
    const result = renderHost(instance, new Writer(new Output(), at), owner, pieces)
    if (!result) return false

    const offset = attributeOffset(this._page, element)
    const start = location!.startTag!.endOffset
    const end = location!.endTag?.startOffset ?? children.at(-1)?.sourceCodeLocation?.endOffset ?? start
    const startOf = (rendered: Rendered | undefined): Part[] =>
      rendered ?
        [rendered._mark, [offset, start], ...rendered._content._parts, rendered._content._text]
      : [[offset, start]]
    const visitChildren = (rendered: Rendered | undefined, found: Edit[]): Edit[] => {
      for (const child of pieces && rendered ? [] : children) {
        const provider = rendered?._providerFor(attributeOf(child, 'slot') ?? '')
        if ('tagName' in child) this._visit(child, inside, slottedInto(provider, owner), found)
      }
      return found
    }

    if (!isLoading(result)) {
      edits.push({ _start: offset, _end: pieces ? end : start, _content: startOf(result) })
      visitChildren(result, edits)
      return true
    }
    const output = new Output()
    writeWhen(new Writer(output, { ...at, _group: undefined }), owner, result._ready, (later) => {
      const rendered = result._finish()
      const hasChildren = result._holdsChildren && !(pieces && rendered)
      const rest = hasChildren ? applyEdits(visitChildren(rendered, []), start, end) : []
      for (const part of [...startOf(rendered), ...rest]) later._output._add(part)
    })
    edits.push({ _start: offset, _end: result._holdsChildren ? end : start, _content: output._parts })
    if (!result._holdsChildren) visitChildren(undefined, edits)
    return true
  }

  /** A child of a light-DOM element moves to its slot, with its bytes as they are. */
  _pieceOf(child: Tree.ChildNode, owner: Owner): Piece {
    return {
      _slot: attributeOf(child, 'slot') ?? '',
      _isContent: child.nodeName !== '#comment',
      _write: (output, at, provider) => {
        const edits: Edit[] = []
        const location = child.sourceCodeLocation
        // The parser made it up, as it does for a stray </p>.
        if (!location) return
        this._visit(
          child,
          { ...at, _element: undefined, _group: undefined, _depth: 0 },
          slottedInto(provider, owner),
          edits,
        )
        for (const part of applyEdits(edits, location.startOffset, location.endOffset)) output._add(part)
        // What used to end it is no longer there.
        if ('tagName' in child && !child.sourceCodeLocation!.endTag && !VOID_TAGS.has(child.tagName)) {
          output._text += `</${child.tagName}>`
        }
      },
    }
  }
}

/** The page with its elements rendered, as stretches, so that a caller can keep the page's own bytes. */
export async function expandPage(page: string, options: RenderOptions | undefined): Promise<Stretch[]> {
  const [document, owner, edits] = [parsePage(page), new Owner(), [] as Edit[]]
  const stretches: Stretch[] = []
  try {
    onServer(() => new Expansion(page)._visit(document, startOfRender(options, true), owner, edits))
    const remaining = applyEdits(edits, 0, page.length).reverse()
    for (let next; (next = await nextStretch(remaining, owner));) stretches.push(next)
    return stretches
  } finally {
    owner.dispose()
  }
}

/** Renders each defined tag in a page or a fragment of HTML, and leaves everything else as it is. */
export async function renderElements(html: string, options?: RenderOptions): Promise<string> {
  if (typeof html !== 'string') throw TypeError('elko: renderElements needs a string; decode bytes first')
  return (await expandPage(html, options))
    .map((each) => (typeof each === 'string' ? each : html.slice(...each)))
    .join('')
}
