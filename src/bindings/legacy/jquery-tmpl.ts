import { constructible } from '../engine/constructible.js'
import { Engine, type TemplateEngine } from '../templates/engine.js'

/** Only the name is here. An engine of the page's own can drive the plugin. */
class JQueryTmplEngine extends Engine {
  override renderTemplateSource(): never {
    throw Error('elko: jquery.tmpl needs a template engine of your own')
  }
}

export const JQueryTmplTemplateEngine: typeof TemplateEngine = constructible(JQueryTmplEngine)
