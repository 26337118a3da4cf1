// Moves a string template's bindings into blocks that its engine evaluates, so that they see the engine's variables.
// Each block yields a memo comment, which binds the node after it once the markup has become nodes.
import { unmasked } from '../../lifecycle/unmasked.js'
import { DEV } from '../../reactive/dev.js'
import { warn } from '../../reactive/warn.js'
import { bindingFunctions } from '../engine/apply.js'
import type { BindingSource } from '../engine/bind-node.js'
import { type BindingContext, knockoutEnvironment } from '../engine/context.js'
import type { BindingAccessors } from '../engine/types.js'
import { parseObjectLiteral } from '../parser/split.js'
import { parseExpression } from '../parser/statement-grammar.js'
import { Engine, engineHooks } from '../templates/engine.js'
import { memoization } from '../templates/memoization.js'
import { expressionRewriting } from './rewriting.js'

const BOUND_TAG =
  /(<([a-z]+\d*)\s+(?:[a-z\d-]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'>]*))?\s+)*?)data-bind\s*=\s*(["'])([^]*?)\3/gi
const BOUND_COMMENT = /<!--\s*ko\b([^]*?)-->/g

/** Sees a node's bindings, as written and as source, and throws if they must not be rewritten. */
type Check = (text: string, source: string) => void

function validate(name: string, value: string | undefined): void {
  const validator = expressionRewriting.bindingRewriteValidators[name]
  const reason =
    typeof validator === 'function' ? validator(value)
    : validator === false && `This template engine does not support the '${name}' binding within its templates`
  if (reason) throw Error(reason)
}

function memoizeBindingAttributeSyntax(markup: string, engine: Engine, check?: Check): string {
  const blockFor = (text: string, nodeName: string): string => {
    const pairs = parseObjectLiteral(text)
    for (const { key, value } of pairs) if (key) validate(key, value)
    const source = `{ ${expressionRewriting.preProcessBindings(pairs, { valueAccessors: true })} }`
    check?.(text, source)
    const finder = `function($context,$element){return(function(){return${source} })()}`
    return engine.createJavaScriptEvaluatorBlock(`ko.__tr_ambtns(${finder},'${nodeName.toLowerCase()}')`)
  }
  return markup
    .replace(BOUND_TAG, (_, opening, tag, _quote, text) => blockFor(text, tag) + opening)
    .replace(BOUND_COMMENT, (_, text) => `${blockFor(text, '#comment')}<!-- ko -->`)
}

/** Entities and the engine's own tags make sense only in markup, and not inside a block. */
function checkIsScript(text: string, source: string): void {
  if (/<%|\{\{/.test(text)) throw Error(`The bindings "${text}" hold a tag of the engine`)
  parseExpression(source)
}

function ensureTemplateIsRewritten(template: string | Node, engine: Engine, within?: Document): void {
  if (engine.createJavaScriptEvaluatorBlock === Engine.prototype.createJavaScriptEvaluatorBlock) return
  // Where Knockout gives up, the template is left as it is, and its bindings are applied after rendering.
  const rewrite = (markup: string): string => {
    try {
      return memoizeBindingAttributeSyntax(markup, engine, checkIsScript)
    } catch (error) {
      if (DEV) warn(`the bindings of a template cannot see its engine's variables. ${(error as Error).message}`)
      return markup
    }
  }
  if (!engine.isTemplateRewritten(template, within)) engine.rewriteTemplate(template, rewrite, within)
}

const { applyBindingAccessorsToNode } = bindingFunctions(knockoutEnvironment)

function applyMemoizedBindingsToNextSibling(bindings: BindingSource<BindingAccessors>, nodeName: string): string {
  return memoization.memoize(({ nextSibling: node }: Node, context: BindingContext) => {
    // The browser drops a tag that is out of place.
    if (unmasked(node)?.nodeName.toLowerCase() === nodeName) applyBindingAccessorsToNode(node!, bindings, context)
  })
}

export const templateRewriting = {
  ensureTemplateIsRewritten, memoizeBindingAttributeSyntax, applyMemoizedBindingsToNextSibling,
}

export function installTemplateRewriting(): void {
  engineHooks._rewrite = ensureTemplateIsRewritten
}
