import ko = require('./index.js')

declare module './index.js' {
  interface TemplateOptions<T = any> {
    afterRender?: (nodes: Node[], data: T) => void
    templateEngine?: templateEngine
  }

  interface TemplateForeachOptions<T = any> extends TemplateOptions<T[]>, utils.MappingOptions<T> {
    as?: string
    includeDestroyed?: boolean
  }

  /** What the `template` binding takes. */
  interface BindingTemplateOptions extends TemplateOptions, utils.MappingOptions {
    name?: string | ((data: any) => string)
    nodes?: Node[]
    data?: any
    foreach?: any[]
    as?: string
    if?: boolean
    ifnot?: boolean
    includeDestroyed?: boolean
  }

  interface TemplateSource {
    text(): string
    text(markup: string): void
    data(key: string): any
    data<T>(key: string): T
    data<T>(key: string, value: T): void
    nodes?: {
      (): Node
      (container: Node): void
    }
  }

  namespace templateSources {
    class domElement implements TemplateSource {
      constructor(element: Node)
      text(): string
      text(markup: string): void
      data(key: string): any
      data<T>(key: string): T
      data<T>(key: string, value: T): void
      nodes(): Node
      nodes(container: Node): void
    }
    class anonymousTemplate extends domElement {}
  }

  abstract class templateEngine {
    allowTemplateRewriting: boolean
    abstract renderTemplateSource(source: TemplateSource, ...rendering: Rendering): Node[]
    renderTemplate(template: string | Node, ...rendering: Rendering): Node[]
    makeTemplateSource(template: string | Node, owner?: Document): TemplateSource
    createJavaScriptEvaluatorBlock(script: string): string
    isTemplateRewritten(template: string | Node, owner?: Document): boolean
    rewriteTemplate(template: string | Node, rewrite: (markup: string) => string, owner?: Document): void
  }

  class nativeTemplateEngine extends templateEngine {
    renderTemplateSource(source: TemplateSource, ...rendering: Rendering): Node[]
  }

  class jqueryTmplTemplateEngine extends templateEngine {
    renderTemplateSource(source: TemplateSource, ...rendering: Rendering): Node[]
    addTemplate(name: string, markup: string): void
  }

  function setTemplateEngine(engine: templateEngine | undefined): void

  /** With no target it returns a memo, for `memoization` to fill in later. */
  function renderTemplate(template: Template): string
  function renderTemplate<T = any>(template: Template, data: Data<T>, options?: TemplateOptions<T> | null): string
  function renderTemplate<T = any>(
    template: Template, data: Data<T>, options: TemplateOptions<T> | null | undefined, target: Node | Node[],
    mode?: 'ignoreTargetNode' | 'replaceChildren' | 'replaceNode',
  ): Computed<void>

  namespace memoization {
    function memoize(callback: (node: any) => void): Node[]
    function parseMemoText(text: string): string
    function unmemoize(id: string, args: any[]): void
    function unmemoizeDomNodeAndDescendants(node: Node, args: any[]): void
  }
}

type Template = string | Node | (() => string | Node)
type Data<T> = T | ko.BindingContext<T> | null | undefined
type Rendering = [context: ko.BindingContext<any>, options: ko.TemplateOptions<any>, owner?: Document]
