import { unmasked } from '../../lifecycle/unmasked.js'
import { DEV } from '../../reactive/dev.js'
import { resolve } from '../../view/attributes.js'
import type { Props } from '../../view/description.js'
import { onViewNode } from '../../view/hooks.js'
import { DEFERRED, PROMISE_START, RANGE_END, RANGE_START, RENDERED, SLOT } from '../../view/markup-format.js'
import { holdsSource } from '../../view/names.js'
import { ELEMENT_NODE, TEXT_NODE } from '../node-types.js'
import { Place } from '../place.js'
import type { TextRegion } from '../text-region.js'
import { authorsNodes, isMarker, markerOf } from '../server-markup.js'
import { siblingsUpTo } from '../siblings.js'
import { isText, relyOn } from '../text-runs.js'
import { Adoption } from './adoption.js'
import { clearServerAttributes, comparableAttributes } from './attributes.js'
import { takeEntries } from './entries.js'

/** The parser keeps no comments in these, or a property fills them, so they are expected to differ. */
const UNMARKED = /^(script|style|textarea|title|xmp|output)$/

function describe(found: Node | undefined): string {
  const node = unmasked(found)
  if (!node) return 'nothing'
  return (
    node.nodeType === ELEMENT_NODE ? `<${(node as Element).localName}>`
    : node.nodeType === TEXT_NODE ? `"${node.nodeValue}"`
    : 'a marker'
  )
}

/** Another library's element may have filled itself, a visitor may have typed, and a property replaces the content. */
function isFilledByOthers(element: Element, props: Props): boolean {
  const isSet = Object.keys(props).some((name) => /^(prop|bind):(inner|textC)/.test(name))
  return isSet || element.localName.includes('-') || element.hasAttribute('contenteditable')
}

/**
 * Finds the server's nodes instead of making them. At the first difference it removes what is left of them, and
 * from then on makes nodes as any place does, so the component never has to run again.
 */
export class AdoptingPlace extends Place {
  _adoption: Adoption
  /** The server's nodes that are not adopted yet, last first. */
  _nodes: ChildNode[]
  /** How much of the next text node is adopted. The parser joins texts that were written apart. */
  _offset = 0
  /** In a light-DOM element of format 1 the server has sorted the children by slot, so their order is not the view's. */
  _isSorted = false
  _isQuiet = false
  /** The promise whose range this is has resolved. */
  _isResumed = false
  /** The element between `_element` and `_add`, its props, and the place for its children. */
  _current: Element | undefined
  _currentProps: Props = {}
  _currentAttributes = ''
  _wasHidden = false
  _children: AdoptingPlace | undefined

  constructor(parent: Node, nodes: ChildNode[], before: Node | null, adoption: Adoption, outer?: Place) {
    super(parent, before, outer)
    this._nodes = nodes.reverse()
    this._adoption = adoption
  }

  _peek(slot = ''): ChildNode | undefined {
    const nodes = this._nodes
    this._adoption._begin()
    if (this._isSorted) {
      let index = nodes.length - 1
      while (index >= 0 && (unmasked(nodes[index] as Element).slot ?? '') !== slot) index--
      if (index >= 0) nodes.push(...nodes.splice(index, 1))
    }
    return this._offset ? undefined : nodes.at(-1)
  }

  _giveUp(expected: string): void {
    const nodes = this._nodes
    if (DEV && !this._isQuiet)
      this._adoption._differs(this._parent, `expected ${expected}, found ${describe(nodes.at(-1))}`)
    this._isQuiet = true
    if (this._offset) (nodes.pop() as Text).deleteData(this._offset, 2 ** 31)
    this._offset = 0
    this._adoption._discard(nodes.splice(0))
  }

  /** Call it when the view has no more to put here. */
  _finish(): void {
    if (this._nodes.length) this._giveUp('nothing')
  }

  _takeMarker(name: string, otherName?: string): Comment | undefined {
    const marker = markerOf(this._peek())
    if (marker !== undefined && (marker === name || marker === otherName)) return relyOn(this._nodes.pop() as Comment)
    this._giveUp('a marker')
    return undefined
  }

  /** After a range's start: takes its nodes, with its end last. */
  _takeRest(): ChildNode[] {
    const taken: ChildNode[] = []
    for (let depth = 1; depth && this._peek();) {
      const node = this._nodes.pop()!
      const marker = markerOf(node)
      if (marker === RANGE_START || marker === PROMISE_START) depth++
      else if (marker === RANGE_END) depth--
      taken.push(depth ? node : relyOn(node as Comment))
    }
    return taken
  }

  override _aside(): Place {
    return new Place(this._parent, this._peek() ?? this._before)
  }

  override _ownMarker(): CharacterData {
    if (this._offset) this._nodes.push((this._nodes.pop() as Text).splitText(this._offset))
    this._offset = 0
    return this._aside()._marker()
  }

  override _dropRest(): void {
    const nodes = this._takeRest()
    this._nodes.push(...nodes.splice(-1))
    this._adoption._discard(nodes)
  }

  override _element(tag: string, props: Props): Element {
    const node = this._peek(this._isSorted ? `${resolve(props.slot) || ''}` : '') as Element | undefined
    const found = unmasked(node)?.localName
    if (found !== tag && found?.toLowerCase() !== tag.toLowerCase()) {
      this._giveUp(`<${tag}>`)
      return super._element(tag, props)
    }
    const adopted = (this._current = this._nodes.pop() as Element)
    const element = unmasked(adopted)
    const hasAttributes = element.hasAttributes()
    const format = hasAttributes ? element.getAttribute(RENDERED) : null
    const isRendered = format !== null
    const parent = (tag === 'template' && (adopted as HTMLTemplateElement).content) || adopted
    const nodes = isRendered ? authorsNodes(element) : siblingsUpTo(unmasked(parent).firstChild)
    this._children = new AdoptingPlace(parent, nodes, null, this._adoption, parent === adopted ? this : undefined)
    this._children._isSorted = !!format?.startsWith('1 ')
    this._children._isQuiet = UNMARKED.test(tag)
    const keepsContent = props.children == null && !isRendered && isFilledByOthers(element, props)
    if (keepsContent || (holdsSource(tag) && !this._namespaceOf(tag))) nodes.length = 0
    if (props.children == null) this._children._finish()
    this._currentProps = props
    this._wasHidden = hasAttributes && element.hasAttribute('hidden')
    if (DEV) this._currentAttributes = comparableAttributes(element)
    this._adoption._adopted?.add(adopted)
    clearServerAttributes(element, props)
    return adopted
  }

  override _inside(element: Element, tag: string): Place {
    return element === this._current ? this._children! : super._inside(element, tag)
  }

  override _add<N extends Node>(node: N): N {
    if ((node as Node) !== this._current) return super._add(node)
    const element = unmasked(this._current)
    this._children!._finish()
    const hasAttributes = element.hasAttributes()
    // The browser has revealed it, for a search or a link.
    const isRevealed = hasAttributes && !this._wasHidden && element.getAttribute('hidden') === 'until-found'
    if (isRevealed) element.removeAttribute('hidden')
    if (DEV && !this._currentProps.ref && this._currentAttributes !== comparableAttributes(element)) {
      const [expected, found] = [comparableAttributes(element), this._currentAttributes]
      this._adoption._differs(this._current, `expected the attributes${expected || ' none'}, found${found || ' none'}`)
    }
    // Its props are set now, so it may start.
    if (hasAttributes && !this._currentProps[DEFERRED]) element.removeAttribute(DEFERRED)
    return node
  }

  override _text(text: string): void {
    this._peek()
    // A parser may also split one long text.
    while (text) {
      const node = this._nodes.at(-1)
      const data = isText(node) ? node.data : ''
      const found = data.slice(this._offset, this._offset + text.length)
      if (!found || !text.startsWith(found)) {
        this._giveUp(`"${text}"`)
        return super._text(text)
      }
      onViewNode?.(node!)
      text = text.slice(found.length)
      this._offset += found.length
      if (this._offset === data.length) {
        this._offset = 0
        this._nodes.pop()
      }
    }
  }

  override _open(): CharacterData {
    return this._takeMarker(RANGE_START, PROMISE_START) ?? this._marker()
  }

  override _startList(): void {
    this._takeMarker(RANGE_START)
  }

  override _close(): CharacterData {
    return this._takeMarker(RANGE_END) ?? this._marker()
  }

  override _slot(): [Comment, Comment] {
    const start = this._peek()
    const end =
      unmasked(start)?.nodeValue?.startsWith(SLOT) ?
        this._nodes.map((node) => isMarker(node, `/${start!.nodeValue}`)).lastIndexOf(true)
      : -1
    if (end < 0) {
      this._giveUp('a slot')
      return super._slot()
    }
    return [start as Comment, this._nodes.splice(end)[0] as Comment]
  }

  override _liveText(text: string, region: TextRegion): CharacterData {
    const first = this._peek()
    if (this._isQuiet && isText(first) && first.data === text) return this._nodes.pop() as Text
    const start = this._takeMarker(RANGE_START, PROMISE_START)
    const nodes = start ? this._takeRest() : []
    const end = nodes.pop() as Comment | undefined
    if (!start || !end) return super._liveText(text, region)

    if (isMarker(start, PROMISE_START) && !this._isResumed) {
      // What the server waited for stays on show, and is adopted when the promise has resolved here too.
      region._opening = start
      region._carried = takeEntries(nodes)
      if (nodes.length) {
        const adoption = new Adoption(this._adoption._tag, this._adoption._root)
        region._place = Object.assign(new AdoptingPlace(start.parentNode!, [start, ...nodes, end], end, adoption), {
          _isResumed: true,
        })
      }
      return end
    }
    if (DEV && nodes.map((node) => (isText(node) ? node.data : '\0')).join('') !== text) {
      this._adoption._differs(this._parent, `expected "${text}", found ${describe(nodes[0])}`)
    }
    const kept = isText(nodes[0]) ? (nodes.shift() as Text) : undefined
    this._adoption._discard(nodes)
    if (kept && kept.data !== text) kept.data = text
    return kept ?? (text ? unmasked(end.parentNode!).insertBefore(new Text(text), end) : end)
  }

  override _foreign(node: Node, isInert?: boolean): void {
    const nodes = this._takeMarker(RANGE_START) ? this._takeRest() : []
    const end = nodes.pop()
    if (!end) return super._foreign(node)
    const isSame =
      isInert &&
      node.childNodes.length === nodes.length &&
      nodes.every((each, index) => unmasked(each).isEqualNode(node.childNodes[index]!))
    if (isSame) return
    this._adoption._discard(nodes)
    end.before(node)
  }
}
