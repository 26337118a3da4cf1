import { type Mustache, splitMustaches } from './mustaches.js'
import { VirtualProvider } from './standard.js'
import { guardWrittenText, isTemplate } from './text-guard.js'

/** The texts of the comments that say what a mustache says. */
function commentsFor({ _expression: expression, _isMarkup: isMarkup }: Mustache): string[] {
  if (isMarkup) return [`ko html: ${expression}`, '/ko']
  if (/^\/[\w.-]*$/.test(expression)) return ['/ko']
  if (expression === 'else') return ['else']
  // As text it would fail only once its branch showed, and until then the wrong branch would.
  if (/^else\s*if[\s:]/.test(expression)) {
    throw Error(`elko: {{${expression}}} is not supported. Write {{/if}}{{#elseif …}}…{{/elseif}}`)
  }
  const [, name, value, closes] = /^#\s*([\w$.-]+)\s*:?([^]*?)(\/?)$/.exec(expression) ?? []
  if (!name) return [`ko text: ${expression}`, '/ko']
  const start = value!.trim() ? `ko ${name}: ${value!.trim()}` : `ko ${name}`
  return closes ? [start, '/ko'] : [start]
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
    const isOpaque = /^(script|style|textarea)$/.test(node.parentElement?.localName ?? '')
    if (node.nodeType !== Node.TEXT_NODE || isOpaque || !isTemplate(node as Text)) return undefined
    const parts = splitMustaches(node.nodeValue!)
    if (parts[0] === node.nodeValue) return undefined
    const nodes = parts.flatMap((part): Node[] =>
      typeof part === 'string' ? [new Text(part)] : commentsFor(part).map((text) => new Comment(text)),
    )
    ;(node as Text).replaceWith(...nodes)
    return nodes
  }
}
