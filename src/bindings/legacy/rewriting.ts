// The names through which Knockout turns bindings into source. What can work without `eval` does.
import { constructible } from '../engine/constructible.js'
import { parseObjectLiteral } from '../parser/split.js'
import { twoWayBindings, writeValueToProperty } from '../providers/two-way.js'
import { TemplateEngine } from '../templates/engine.js'
import { needsEval } from './needs-eval.js'

export const expressionRewriting = {
  parseObjectLiteral,
  '_twoWayBindings': twoWayBindings,
  twoWayBindings,
  writeValueToProperty,
  /** Handlers note here that they cannot be rewritten. Nothing is, so nothing reads it. */
  bindingRewriteValidators: {
    foreach: false, if: false, ifnot: false, with: false, template: needsEval('Template rewriting'),
  } as Record<string, unknown>,
  preProcessBindings: needsEval('preProcessBindings'),
  insertPropertyAccessorsIntoJson: needsEval('insertPropertyAccessorsIntoJson'),
}

class JQueryTmplEngine extends TemplateEngine {}

export const JQueryTmplTemplateEngine: typeof TemplateEngine = constructible(JQueryTmplEngine, (self) => {
  const refuse = needsEval('jquery.tmpl')
  Object.assign(self, { renderTemplateSource: refuse, createJavaScriptEvaluatorBlock: refuse, addTemplate: refuse })
})
