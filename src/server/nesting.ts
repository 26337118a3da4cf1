/*
 * The DOM takes any element inside any other, but the parser does not: it ends a <p> at a <div>, drops a stray <td>
 * and moves text out of a table. Markup for such a view would be another page than the view, so it is refused.
 * The one thing let through is a wrapper that the parser only adds, such as the <tbody> around a table's rows.
 */
import { html } from 'parse5'
import { foreignNamespace, type Parent } from '../view/namespaces.js'
import { remembered } from './remembered.js'

const setOf = (names: string): Set<string> => new Set(names.split(' '))

const SCOPES = 'applet caption html marquee object select table td template th'
const BLOCKS =
  'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form ' +
  'h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp'
const ITEM_SCOPES = Object.values(html.TAG_NAMES)
  .filter((tag) => html.SPECIAL_ELEMENTS[html.NS.HTML].has(html.getTagID(tag)) && !/^(address|div|p)$/.test(tag))
  .join(' ')

/** The elements that matter at any depth: the tags that clash with one, and the tags that hide it from those. */
const REACHING: [element: string, clashes: string, shields: string][] = [
  ['p', BLOCKS, `${SCOPES} button`],
  ['a', 'a', 'applet caption marquee object td template th'],
  ['button', 'button', SCOPES],
  ['nobr', 'nobr', SCOPES],
  ['form', 'form', 'template'],
  ['li', 'li', ITEM_SCOPES],
  ['dd', 'dd dt', ITEM_SCOPES],
  ['dt', 'dd dt', ITEM_SCOPES],
  ['select', 'select input', SCOPES],
  ['ruby', '', SCOPES],
  // A template that starts with a part of a table is parsed as a table.
  ['table', 'table form', 'caption td template th'],
]
const bitOf = (element: string): number => 1 << REACHING.findIndex(([name]) => name === element)
const [IN_SELECT, IN_RUBY, IN_TABLE] = ['select', 'ruby', 'table'].map(bitOf) as [number, number, number]
/** An SVG or MathML element that holds HTML hides all but these. */
const THROUGH_FOREIGN = bitOf('a') | bitOf('form') | IN_TABLE

const ANYWHERE_IN_TABLE = 'script style template'
/** In every engine these leave open what a template is parsed as. */
const NEUTRAL = 'link meta script style template'
const ONLY_CHILDREN = new Map(
  Object.entries({
    table: `${ANYWHERE_IN_TABLE} caption colgroup col thead tbody tfoot tr td th`,
    thead: `${ANYWHERE_IN_TABLE} tr td th`,
    tbody: `${ANYWHERE_IN_TABLE} tr td th`,
    tfoot: `${ANYWHERE_IN_TABLE} tr td th`,
    tr: `${ANYWHERE_IN_TABLE} td th`,
    colgroup: 'col template',
    head: `${NEUTRAL} base basefont bgsound noframes noscript title`,
    frameset: 'frame frameset noframes',
  }).map(([tag, children]) => [tag, setOf(children)]),
)
/** The tags that the parser drops anywhere else, each with its usual parent. */
const USUAL_PARENT = new Map(
  Object.entries({
    caption: 'table', colgroup: 'table', thead: 'table', tbody: 'table', tfoot: 'table', col: 'colgroup', tr: 'tbody',
    td: 'tr', th: 'tr', html: '', head: 'html', body: 'html', frameset: 'html', frame: 'frameset',
  }),
)
const ENDS_BY_ITSELF = setOf('dd dt li optgroup option p rb rp rt rtc')
const LEAVES_FOREIGN = setOf(
  'b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta ' +
    'nobr ol p pre ruby s small span strike strong sub sup table tt u ul var',
)

/** What the parser makes of an HTML tag, worked out once. */
export interface TagRules {
  _clashes: number
  _shields: number
  _opens: number
  _children: Set<string> | undefined
  _usualParent: string | undefined
  _mayEndParent: boolean
  _isNeutral: boolean
}

const rulesOf = remembered((tag): TagRules => {
  const bitsWhere = (column: number): number =>
    REACHING.reduce((bits, row, index) => (row[column]!.split(' ').includes(tag) ? bits | (1 << index) : bits), 0)
  return {
    _clashes: bitsWhere(1),
    _shields: bitsWhere(2),
    _opens: bitsWhere(0),
    _children: ONLY_CHILDREN.get(tag),
    _usualParent: USUAL_PARENT.get(tag),
    _mayEndParent: /^(h[1-6r]|option|optgroup|r([bpt]|tc)|image)$/.test(tag),
    _isNeutral: NEUTRAL.split(' ').includes(tag),
  }
})

type AttributeSource = ReadonlyMap<string, unknown>

/** An element that has been started, as the parser sees it. With no name, it is whatever the caller has. */
export class OpenElement implements Parent {
  declare readonly localName: string
  declare readonly namespaceURI: string | undefined
  /** A bit for each of `REACHING` that is open here. */
  declare _open: number
  declare _children: Set<string> | undefined
  declare _attributes: AttributeSource | undefined
  /** For a template: what its first tag has made the parser take it for. */
  declare _parsedAs: string | undefined

  constructor(tag: string, namespace?: string, open = 0, children?: Set<string>, attributes?: AttributeSource) {
    this.localName = tag
    this.namespaceURI = namespace
    this._open = open
    this._children = children
    this._attributes = attributes
    this._parsedAs = undefined
  }

  getAttribute(name: string): string | undefined {
    return this._attributes?.get(name) as string | undefined
  }

  /** An older parser ignores most tags there, and so reads raw text as markup. */
  _isInSelect(): boolean {
    return !!(this._open & IN_SELECT)
  }

  /** Returns the child, without asking whether it may be here. */
  _enter(tag: string, namespace: string | undefined, attributes?: AttributeSource): OpenElement {
    if (!namespace) {
      const rules = rulesOf(tag)
      return new OpenElement(tag, undefined, (this._open & ~rules._shields) | rules._opens, rules._children)
    }
    const child = new OpenElement(tag, namespace, this._open, undefined, attributes)
    if (foreignNamespace('p', child) !== namespace) child._open &= THROUGH_FOREIGN | IN_SELECT
    return child
  }

  /** Why the parser would not put this tag here, if it would not. */
  _objection(tag: string, namespace: string | undefined, attributes: AttributeSource): string | undefined {
    if (namespace && namespace === this.namespaceURI) {
      const isHtmlFont = tag === 'font' && ['color', 'face', 'size'].some((name) => attributes.get(name) != null)
      return isHtmlFont || LEAVES_FOREIGN.has(tag) ? this.localName : undefined
    }
    const rules = rulesOf(tag)
    if (this.localName === 'template' && !this._fitsTemplate(tag, rules)) return 'template'
    if (this._children) {
      const isHidden = tag === 'input' && this._open & IN_TABLE && /^hidden$/i.test(`${attributes.get('type')}`)
      return this._children.has(tag) || (isHidden && this.localName !== 'colgroup') ? undefined : this.localName
    }
    const clash = this._open & rules._clashes
    if (clash) return REACHING[31 - Math.clz32(clash)]![0]
    const isStray = rules._usualParent !== undefined && !['', 'template', rules._usualParent].includes(this.localName)
    return isStray || (rules._mayEndParent && this._isEndedBy(tag)) ? this.localName || 'body' : undefined
  }

  _takesText(text: string): boolean {
    return !(this._children || this._parsedAs === 'colgroup') || !/[^ \t\n\f\r]/.test(text)
  }

  _fitsTemplate(tag: string, { _usualParent: parent, _isNeutral: isNeutral }: TagRules): boolean {
    if (!this._parsedAs && !isNeutral) {
      this._parsedAs = parent ?? 'body'
      if (parent) this._open |= IN_TABLE
    }
    if (this._parsedAs === 'colgroup') return tag === 'col' || tag === 'template'
    return parent === undefined || !!(this._parsedAs !== 'frameset' && ONLY_CHILDREN.get(this._parsedAs!)?.has(tag))
  }

  _isEndedBy(tag: string): boolean {
    const parent = this.localName
    // The parser reads it as <img>.
    if (tag === 'image') return true
    if (/^h\d/.test(tag)) return /^h[1-6]$/.test(parent)
    if (tag[0] === 'r') {
      return !!(this._open & IN_RUBY) && ENDS_BY_ITSELF.has(parent) && !(parent === 'rtc' && /^r[pt]$/.test(tag))
    }
    if (!this._isInSelect()) return parent === 'option' && tag !== 'hr'
    return ENDS_BY_ITSELF.has(parent) && !(parent === 'optgroup' && tag === 'option')
  }
}
