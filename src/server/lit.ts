// Turns a lit template into descriptions, so that it is rendered by the same rules as JSX.
import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5'
import { isObject, resolve } from '../view/attributes.js'
import { isDescription, jsx, type Props, type View } from '../view/description.js'

export interface TemplateResult {
  _$litType$: number
  strings: readonly string[]
  values: readonly unknown[]
}

/** A template, parsed: it gives a view for each list of values. */
type Plan = (values: readonly unknown[]) => View

const SVG_RESULT = 2
const NOTHING: unknown[] = [Symbol.for('lit-nothing'), Symbol.for('lit-noChange')]
/** Stands for a value while the template is parsed. Private-use characters survive in every position. */
const HOLE = /\uE000(\d+)\uE001/
const plans = new WeakMap<readonly string[], Plan>()

function toValue(value: unknown): unknown {
  // lit's directives work on DOM parts, so they show nothing until the browser renders the template.
  return NOTHING.includes(value) || (isObject(value) && '_$litDirective$' in value) ? undefined : value
}

function toView(value: unknown): View {
  if (typeof value === 'function') return () => toView(resolve(value))
  if (!isObject(value) || isDescription(value)) return toValue(value) as View
  if ('_$litType$' in value) return describeTemplate(value as unknown as TemplateResult)
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>, toView) : (toValue(value) as View)
}

/** Even items are text, and odd ones the indexes of values. */
function fill(text: string, show: (value: unknown) => unknown): (values: readonly unknown[]) => unknown[] {
  const pieces = text.split(HOLE)
  return (values) => pieces.map((piece, index) => (index % 2 ? show(values[+piece]) : piece))
}

function planAttribute(name: string, text: string): (props: Props, values: readonly unknown[]) => void {
  if (name[0] === '@' || HOLE.test(name)) return () => {}
  const isWhole = text.replace(HOLE, '') === '' && text !== ''
  const toPiece = (source: unknown, value = resolve(toValue(source))): unknown =>
    name === 'class' && typeof value === 'boolean' ? '' : (value ?? '')
  const pieces = fill(text, isWhole ? toValue : toPiece)
  return (props, values) => {
    const value = isWhole ? pieces(values)[1] : pieces(values).join('')
    if (name[0] === '.') props[`prop:${name.slice(1)}`] = value
    else if (name[0] === '?') props[`attr:${name.slice(1)}`] = resolve(value) ? '' : null
    else if (/^(class$|style$|slot$|name$|bind:)/.test(name)) props[name] = value
    else props[`attr:${name}`] = spelledOut(resolve(value))
  }
}

function spelledOut(value: unknown): unknown {
  return typeof value === 'boolean' ? String(value) : value
}

function planNode(node: Tree.ChildNode, source: string): Plan {
  if (node.nodeName === '#text') return fill((node as Tree.TextNode).value, toView) as Plan
  if (node.nodeName === '#comment') {
    const index = /^\uE000(\d+)\uE001$/.exec((node as Tree.CommentNode).data)?.[1]
    return (values) => index && toView(values[+index])
  }
  const element = node as Tree.Element
  const children = planNodes((element as Tree.Template).content ?? element, source)
  const attributes = element.attrs.map(({ name, value, prefix }) => {
    // The parser has lower-cased the name, and a property's case matters.
    const start = element.sourceCodeLocation?.attrs?.[name]?.startOffset
    const spelled = name[0] === '.' && start !== undefined ? source.slice(start, start + name.length) : name
    return planAttribute(prefix ? `${prefix}:${name}` : spelled, value)
  })
  return (values) => {
    const props: Props = {}
    for (const apply of attributes) apply(props, values)
    return jsx(element.tagName, { ...props, children: children(values) })
  }
}

function planNodes(parent: Tree.ParentNode, source: string): Plan {
  const nodes = parent.childNodes.map((node) => planNode(node, source))
  return (values) => nodes.map((node) => node(values))
}

/** A child's hole has to be a comment, because a table does not keep text in place. This finds the holes in text. */
function childHoles(parent: Tree.ParentNode, found: Set<string>): Set<string> {
  for (const node of parent.childNodes) {
    if ('tagName' in node && !/^(script|style|textarea|title)$/.test(node.tagName)) {
      childHoles((node as Tree.Template).content ?? node, found)
    } else if (node.nodeName === '#text') {
      for (const [hole] of (node as Tree.TextNode).value.matchAll(RegExp(HOLE, 'g'))) found.add(hole)
    }
  }
  return found
}

function plan({ strings, _$litType$: type }: TemplateResult): Plan {
  const joined = strings.reduce((text, next, index) => `${text}\uE000${index - 1}\uE001${next}`)
  const draft = type === SVG_RESULT ? `<svg>${joined}</svg>` : joined
  const holes = childHoles(parseFragment(draft), new Set())
  const source = draft.replace(RegExp(HOLE, 'g'), (hole) => (holes.has(hole) ? `<!--${hole}-->` : hole))
  const fragment = parseFragment(source, { sourceCodeLocationInfo: true })
  return planNodes(type === SVG_RESULT ? (fragment.childNodes[0] as Tree.Element) : fragment, source)
}

export function describeTemplate(template: TemplateResult): View {
  // A directive with no template around it.
  if (!template.strings) return undefined
  let found = plans.get(template.strings)
  if (!found) plans.set(template.strings, (found = plan(template)))
  return found(template.values)
}
