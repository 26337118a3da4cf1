import { unmasked } from '../../lifecycle/unmasked.js'
import type { MappingOptions } from '../engine/array-mapping.js'
import { constructible } from '../engine/constructible.js'
import type { BindingContext } from '../engine/context.js'
import { parseTemplate } from '../nodes/content.js'
import { isElement } from '../nodes/is-element.js'
import { type TemplateSource, templateSources } from './sources.js'

export interface TemplateOptions<T = unknown> extends MappingOptions<T> {
  afterRender?(nodes: Node[], data: T): void
  templateEngine?: TemplateEngine
  as?: string
  noChildContext?: boolean
  includeDestroyed?: boolean
  /** The engine gets the whole object, so it may have options of its own. */
  [option: string]: unknown
}

/** The base of template engines. */
export class Engine {
  declare allowTemplateRewriting: boolean | undefined

  renderTemplateSource(
    _source: TemplateSource,
    _context: BindingContext,
    _options: TemplateOptions,
    _document?: Document,
  ): Node[] {
    throw Error('Override renderTemplateSource')
  }

  createJavaScriptEvaluatorBlock(_script: string): string {
    throw Error('Override createJavaScriptEvaluatorBlock')
  }

  makeTemplateSource(template: string | Node, templateDocument?: Document): TemplateSource {
    if (typeof template === 'string') {
      const element = (templateDocument ?? document).getElementById(template)
      if (!element) throw Error(`Cannot find template with ID ${template}`)
      return new templateSources.domElement(element)
    }
    if (!isElement(template) && template.nodeType !== Node.COMMENT_NODE) {
      throw Error(`Unknown template type: ${template}`)
    }
    return new templateSources.anonymousTemplate(template)
  }

  renderTemplate(
    template: string | Node,
    context: BindingContext,
    options: TemplateOptions,
    within?: Document,
  ): Node[] {
    return this.renderTemplateSource(this.makeTemplateSource(template, within), context, options, within)
  }

  isTemplateRewritten(template: string | Node, within?: Document): boolean {
    if (this.allowTemplateRewriting === false) return true
    const source = this.makeTemplateSource(template, within)
    // A source with nowhere to note a rewriting is left as it is.
    return !source.data || source.data('isRewritten')
  }

  rewriteTemplate(template: string | Node, rewrite: (text: string) => string, within?: Document): void {
    const source = this.makeTemplateSource(template, within)
    const text = source.text()
    const rewritten = rewrite(text)
    if (rewritten !== text) source.text(rewritten)
    source.data('isRewritten', true)
  }
}

/** Where `ko` joins the rendering of templates. */
export const engineHooks: { _rewrite?(template: string | Node, engine: Engine, within?: Document): void } = {}

/** Copies the template's nodes. */
export class NativeEngine extends Engine {
  override renderTemplateSource(
    source: TemplateSource,
    _context?: BindingContext,
    _options?: TemplateOptions,
    within?: Document,
  ): Node[] {
    const container = source.nodes?.()
    if (!container) return parseTemplate(source.text() ?? '', within)
    // Imported, because custom elements in a <template> are not upgraded.
    const owner = within?.ownerDocument ?? within ?? document
    const nodes = []
    for (let node = unmasked(container).firstChild; node; node = unmasked(node).nextSibling) {
      nodes.push(owner.importNode(node, true))
    }
    return nodes
  }
}

export type TemplateEngine = Engine
export const TemplateEngine = constructible(Engine)

export type NativeTemplateEngine = NativeEngine
export const NativeTemplateEngine = constructible(NativeEngine, (self) => {
  self.allowTemplateRewriting = false
}) as typeof NativeEngine & { instance: NativeEngine }
NativeTemplateEngine.instance = new NativeTemplateEngine()

let defaultEngine: TemplateEngine | undefined = NativeTemplateEngine.instance

export function setTemplateEngine(engine: TemplateEngine | undefined): void {
  if (engine != null && !(engine instanceof TemplateEngine)) {
    throw Error('templateEngine must inherit from ko.templateEngine')
  }
  defaultEngine = engine
}

export function engineFor(options: TemplateOptions): TemplateEngine {
  const engine = options.templateEngine || defaultEngine
  if (!engine) throw Error('Set a template engine before calling renderTemplate')
  return engine
}
