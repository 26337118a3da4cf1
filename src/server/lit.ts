// Turns a lit template into descriptions, so that it is rendered by the same rules as JSX.
import { type DefaultTreeAdapterTypes as Tree, html as names, parseFragment, serialize } from 'parse5'
import { isObject, resolve } from '../view/attributes.js'
import { confineStyle } from '../view/css-syntax.js'
import { isDescription, jsx, MOUNT, type Props, type View } from '../view/description.js'
import { isDirective, isTemplate, NOSCRIPT, type TemplateResult } from '../view/lit-values.js'
import { Fixed } from './attributes.js'

type Values = readonly unknown[]
/** A template, parsed: it gives a view for each list of values. */
type Plan = (values: Values) => View

/** On the props of a template's element: its namespace, which lit takes from the template and not from its place. */
const NAMESPACE = Symbol()
type Namespaced = Props & { [NAMESPACE]?: string }

/** By the type of a result, the element that it is parsed in. */
const WRAPPERS: Record<string, string> = { 2: 'svg', 3: 'math' }
const NOTHING = Symbol.for('lit-nothing')
const NO_CHANGE = Symbol.for('lit-noChange')
/** Stands for a value while the template is parsed. Private-use characters survive in every position. */
const HOLE = /\uE000(\d+)\uE001/
const CHILD_HOLE = /^\uE002\uE000(\d+)\uE001$/
/** lit finds the holes in the text of these. */
const TEXT_ONLY = /^(script|style|textarea|title)$/
/** It does not find those in these, and gives their values to the holes that follow. */
const UNBINDABLE = /^(template|xmp|iframe|noembed|noframes)$/
/** The server knows `unsafeHTML` by its param. */
const Markup = Object.assign(() => null, { [MOUNT]: true })

const plans = new WeakMap<readonly string[], Plan>()

function toValue(value: unknown): unknown {
  // lit's directives work on DOM parts, so they show nothing until the browser renders the template.
  return value === NOTHING || value === NO_CHANGE || isDirective(value) ? undefined : value
}

function toView(value: unknown): View {
  if (typeof value === 'function') return () => toView(resolve(value))
  if (!isObject(value) || isDescription(value)) return toValue(value) as View
  if (isTemplate(value)) return describeTemplate(value)
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>, toView) : (toValue(value) as View)
}

/** Even items are text, and odd ones the indexes of values. */
function fill(pieces: string[], values: Values, show: (value: unknown) => unknown): unknown[] {
  return pieces.map((piece, index) => (index % 2 ? show(values[+piece]) : piece))
}

function interpolate(name: string, pieces: string[], values: Values): string | undefined {
  const filled = fill(pieces, values, resolve)
  if (filled.includes(NOTHING)) return undefined
  const text = filled.map((value) => (name === 'class' && typeof value === 'boolean' ? '' : `${toValue(value) ?? ''}`))
  return /^style$/i.test(name) ? confineStyle(pieces.filter((_, index) => index % 2 === 0), text.join('')) : text.join('')
}

function planAttribute(name: string, text: string): (props: Props, values: Values) => void {
  const pieces = text.split(HOLE)
  // A slot's name is read by the server itself.
  const key = name === 'slot' || name === 'name' ? name : `attr:${name}`
  if (HOLE.test(name)) return () => {}
  if (pieces.length === 1) return (props) => (props[key] = key === name ? text : new Fixed(text))
  if (name[0] === '@') return () => {}
  const isWhole = pieces.length === 3 && !pieces[0] && !pieces[2]
  return (props, values) => {
    const value = isWhole ? toValue(values[+pieces[1]!]) : interpolate(name, pieces, values)
    if (name[0] === '.') props[`prop:${name.slice(1)}`] = value
    else if (name[0] === '?') props[`attr:${name.slice(1)}`] = toValue(resolve(value)) ? '' : null
    else if (/^(class$|style$|bind:)/.test(name)) props[name] = value
    else props[key] = spelledOut(toValue(resolve(value)))
  }
}

function spelledOut(value: unknown): unknown {
  return typeof value === 'boolean' ? String(value) : value
}

function hidesHoles({ tagName: tag, namespaceURI, sourceCodeLocation: location }: Tree.Element, source: string): boolean {
  if (namespaceURI === names.NS.HTML) {
    return UNBINDABLE.test(tag) && HOLE.test(source.slice(location!.startTag!.endOffset, location!.endOffset))
  }
  if (!TEXT_ONLY.test(tag)) return false
  // lit takes SVG's <title> for text too, and so misses the holes among any tags in it.
  const [content = ''] = source.slice(location!.startTag!.endOffset).split(RegExp(`</${tag}`, 'i'), 1)
  return /<[a-z]/i.test(content) && HOLE.test(content)
}

function planElement(element: Tree.Element, source: string): Plan {
  const { namespaceURI: namespace, sourceCodeLocation: location } = element
  const isDisguised = element.tagName === 'applet' && /s/i.test(source[location!.startOffset + 1]!)
  const tag = isDisguised ? 'select' : element.tagName
  const isHtml = namespace === names.NS.HTML
  const content = (element as Tree.Template).content ?? element
  if (hidesHoles(element, source)) {
    throw TypeError(`elko: a lit template cannot have a value inside <${tag}>; give the element as JSX or h()`)
  }
  // The parser has left their content as it was written.
  const written = isHtml && /^(iframe|no(embed|frames))$/.test(tag) && (content.childNodes[0] as Tree.TextNode)?.value
  const children = written ? () => jsx(Markup, { unsafeHTML: written }) : planNodes(content, source)
  const attributes = element.attrs.map(({ name, value, prefix }) => {
    const parsed = prefix ? `${prefix}:${name}` : name
    // The parser has chosen the name's case, but lit binds it as it is written.
    const start = HOLE.test(value) ? location?.attrs?.[parsed.toLowerCase()]?.startOffset : undefined
    return planAttribute(start === undefined ? parsed : source.slice(start, start + parsed.length), value)
  })
  return (values) => {
    const props: Namespaced = { [NAMESPACE]: namespace }
    for (const apply of attributes) apply(props, values)
    props.children = children(values)
    return jsx(tag, props)
  }
}

function planNode(node: Tree.ChildNode, source: string): Plan {
  if (node.nodeName === '#text') {
    const pieces = (node as Tree.TextNode).value.split(HOLE)
    return (values) => fill(pieces, values, toView) as View
  }
  if (node.nodeName !== '#comment') return planElement(node as Tree.Element, source)
  const index = CHILD_HOLE.exec((node as Tree.CommentNode).data)?.[1]
  return (values) => index && toView(values[+index])
}

function planNodes(parent: Tree.ParentNode, source: string): Plan {
  const nodes = parent.childNodes.map((node) => planNode(node, source))
  return (values) => nodes.map((node) => node(values))
}

/** A child's hole has to be a comment, because a table does not keep text in place. This finds the holes in text. */
function childHoles(parent: Tree.ParentNode, found: Set<string>): Set<string> {
  for (const node of parent.childNodes) {
    if ('tagName' in node && !(TEXT_ONLY.test(node.tagName) && node.namespaceURI === names.NS.HTML)) {
      childHoles((node as Tree.Template).content ?? node, found)
    } else if (node.nodeName === '#text') {
      for (const [hole] of (node as Tree.TextNode).value.matchAll(RegExp(HOLE, 'g'))) found.add(hole)
    }
  }
  return found
}

/** parse5 drops what a select may now hold, such as a button. An <applet> is parsed much as a select is today. */
function parse(source: string): Tree.DocumentFragment {
  const disguised = source.replace(/<select(?=[\s/>])([^]*?)<\/select/gi, (whole, content: string) =>
    /<(?!option|optgroup|hr\b)[a-z]/i.test(content) ? `<applet${content}</applet` : whole)
  // So that a <noscript> has children.
  return parseFragment(disguised, { scriptingEnabled: false, sourceCodeLocationInfo: true })
}

/** Refuses markup that the parser mends by moving, dropping or copying a tag with a hole. lit would then misplace values. */
function checkHoles(fragment: Tree.DocumentFragment, text: string): void {
  const holesIn = (markup: string): string => `${markup.match(RegExp(HOLE, 'g'))}`
  if (holesIn(serialize(fragment)) === holesIn(text)) return
  throw TypeError('elko: the HTML parser moves, drops or repeats a binding in this lit template; check how its tags nest')
}

function planText(text: string, wrapper?: string): Plan {
  const draft = wrapper ? `<${wrapper}>${text}</${wrapper}>` : text
  const holes = childHoles(parse(draft), new Set())
  const source = draft
    .replace(RegExp(HOLE, 'g'), (hole) => (holes.has(hole) ? `<!--\uE002${hole}-->` : hole))
    // The parser would take the slash for part of a value without quotes. lit keeps them apart.
    .replace(/(=\s*[^\s"'<>=]*\uE001)\/>/g, '$1 />')
  const fragment = parse(source)
  checkHoles(fragment, text)
  if (wrapper) fragment.childNodes.splice(0, 1, ...(fragment.childNodes[0] as Tree.Element).childNodes)
  return planNodes(fragment, source)
}

function plan({ strings, _$litType$: type }: TemplateResult): Plan {
  const hole = (index: number): string => `\uE000${index}\uE001`
  const inner: Plan[] = []
  const text = strings
    .reduce((text, next, index) => text + hole(index - 1) + next)
    .replace(NOSCRIPT, (_, start: string, content: string) => {
      inner.push(planText(content))
      // Its view is given as one more value.
      return `${start}>${hole(strings.length + inner.length - 2)}`
    })
  const outer = planText(text, WRAPPERS[type as number])
  return inner.length ? (values) => outer([...values, ...inner.map((each) => each(values))]) : outer
}

/** Refuses an element of a template that would be in another namespace here than lit gives it. */
export function checkNamespace(tag: string, props: Namespaced, namespace: string = names.NS.HTML): void {
  if ((props[NAMESPACE] ?? namespace) === namespace) return
  throw TypeError(`elko: <${tag}> is in a template of the wrong kind for its place: use svg inside SVG, and html in HTML`)
}

export function describeTemplate(template: unknown): View {
  // A directive with no template around it, or one of lit's compiled templates.
  if (isDirective(template) || (isTemplate(template) && !template.strings)) return undefined
  if (!isTemplate(template))
    throw TypeError('elko: html and svg are tags for template literals, and take no other strings')
  let found = plans.get(template.strings)
  if (!found) plans.set(template.strings, (found = plan(template)))
  return found(template.values)
}
