import { findStart } from '../../bindings/nodes/virtual-elements.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { type Mustache, splitMustaches } from './mustaches.js'
import { VirtualProvider } from './standard.js'
import { guardWrittenText, isTemplate } from './text-guard.js'

/** The comments that stand for a `{{#name}}`, and for a `{{/name}}`, with their names. */
const openers = /* @__PURE__ */ new WeakMap<Node, string>()
const closers = /* @__PURE__ */ new WeakMap<Node, string>()

function named(text: string, names: WeakMap<Node, string>, name: string): Comment {
  const comment = new Comment(text)
  names.set(comment, name)
  return comment
}

function emptyElement(start: string): Comment[] {
  return [new Comment(start), new Comment('/ko')]
}

/** The comments that say what a mustache says. */
function commentsFor({ _expression: expression, _isMarkup: isMarkup }: Mustache): Comment[] {
  if (isMarkup) return emptyElement(`ko html: ${expression}`)
  if (/^\/[\w$.-]*$/.test(expression)) return [named('/ko', closers, expression.slice(1))]
  if (expression === 'else') return [new Comment('else')]
  // As text it would fail only once its branch showed, and until then the wrong branch would.
  if (/^else\s*if[\s:]/.test(expression)) {
    throw Error(`elko: {{${expression}}} is not supported. Write {{/if}}{{#elseif …}}…{{/elseif}}`)
  }
  const [, name, value, closes] = /^#\s*([\w$.-]+)\s*:?([^]*?)(\/?)$/.exec(expression) ?? []
  if (!name) return emptyElement(`ko text: ${expression}`)
  const start = value!.trim() ? `ko ${name}: ${value!.trim()}` : `ko ${name}`
  return closes ? emptyElement(start) : [named(start, openers, name)]
}

/** Throws if `node` is a closer that does not fit its block. A bare `{{/}}` fits any. */
function checkCloser(node: Node): void {
  const name = closers.get(node)
  if (name === undefined) return
  const opened = openers.get(findStart(node) ?? node)
  if (!opened) throw Error(`elko: {{/${name}}} has no {{#${name || '…'}}} before it in the same element`)
  if (name && name !== opened) throw Error(`elko: {{#${opened}}} is closed by {{/${name}}}. Write {{/${opened}}}`)
}

/** Turns `{{ x }}`, `{{{ html }}}` and `{{#if x}}…{{/if}}` in text into virtual elements, and reads those. */
export class TextMustacheProvider extends VirtualProvider {
  constructor() {
    super()
    guardWrittenText()
  }

  override get FOR_NODE_TYPES(): readonly number[] {
    return [Node.TEXT_NODE, Node.COMMENT_NODE]
  }

  override preprocessNode(node: Node): Node[] | undefined {
    if (node.nodeType !== Node.TEXT_NODE || !isTemplate(node as Text)) return undefined
    if (/^(script|style|textarea)$/.test(unmasked(node.parentElement)?.localName ?? '')) return undefined
    const parts = splitMustaches(node.nodeValue!)
    if (parts[0] === node.nodeValue) return undefined
    const nodes = parts.flatMap((part): Node[] => (typeof part === 'string' ? [new Text(part)] : commentsFor(part)))
    ;(node as Text).replaceWith(...nodes)
    if (nodes[0]?.parentNode) nodes.forEach(checkCloser)
    return nodes
  }
}
