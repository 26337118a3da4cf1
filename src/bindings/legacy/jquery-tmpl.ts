// Knockout's engine for the jquery.tmpl plugin, which does the evaluating.
import { constructible } from '../engine/constructible.js'
import type { BindingContext } from '../engine/context.js'
import { pageJQuery } from '../nodes/jquery.js'
import { Engine, setTemplateEngine, type TemplateEngine, type TemplateOptions } from '../templates/engine.js'
import type { TemplateSource } from '../templates/sources.js'

interface Plugin {
  fragments: object
  template(name: null, markup: string): unknown
  tmpl?: {
    (compiled: unknown, data: unknown[], options: object): Node[] & { appendTo(parent: Node): unknown }
    tag?: Record<string, { open: string; close?: string }>
  }
}

/** The page's jQuery, if it has the plugin at 1.0.0pre, the first version whose tags write to `__`. */
function findPlugin(): Plugin | undefined {
  const jQuery = pageJQuery() as Plugin | undefined
  const tags = jQuery?.tmpl?.tag
  if (!`${tags?.tmpl?.open}`.includes('__')) return undefined
  tags!.ko_code = { open: "__.push($1 || '');" }
  tags!.ko_with = { open: 'with($1) {', close: '} ' }
  return jQuery
}

class JQueryTmplEngine extends Engine {
  override renderTemplateSource(source: TemplateSource, context: BindingContext, options?: TemplateOptions): Node[] {
    const jQuery = findPlugin()
    if (!jQuery) throw Error('Your version of jQuery.tmpl is too old. Please upgrade to jQuery.tmpl 1.0.0pre or later.')
    const compiled =
      source.data('precompiled') ??
      jQuery.template(null, `{{ko_with $item.koBindingContext}}${source.text() ?? ''}{{/ko_with}}`)
    source.data('precompiled', compiled)
    const item = { koBindingContext: context, ...(options?.templateOptions as object) }
    const nodes = jQuery.tmpl!(compiled, [context.$data], item)
    // The plugin finishes its work when the nodes are inserted, and jQuery must not cache them.
    nodes.appendTo(document.createElement('div'))
    jQuery.fragments = {}
    return nodes
  }

  override createJavaScriptEvaluatorBlock(script: string): string {
    return `{{ko_code ((function() { return ${script} })()) }}`
  }

  addTemplate(id: string, text: string): void {
    document.head.append(Object.assign(document.createElement('script'), { type: 'text/html', id, text }))
  }
}

export const JQueryTmplTemplateEngine: typeof TemplateEngine = constructible(JQueryTmplEngine)

/** A page that loads the plugin before Knockout gets its engine as the default. */
export function preferJQueryTmpl(): void {
  if (findPlugin()) setTemplateEngine(new JQueryTmplTemplateEngine())
}
