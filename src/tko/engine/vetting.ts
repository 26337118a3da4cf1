import { options } from '../../bindings/engine/options.js'
import { isMarkup } from '../../bindings/nodes/content.js'
import type { Markup } from '../../bindings/nodes/markup.js'

const SCRIPT_TAG = /<script[\s/>]/i

/** Holds markup to the page's limits, and gives it to the page's sanitizer. */
export function vetMarkup(markup: Markup): Markup {
  const { allowScriptTagsInTemplates: allowsScripts, templateSizeLimit: limit } = options
  const sanitize = options.sanitizeHtmlTemplate
  if (markup == null || (allowsScripts && !sanitize && !limit)) return markup
  const text = String(markup)
  if (limit && text.length > limit) {
    throw Error(`elko: the template is too long: ${text.length} characters, and options.templateSizeLimit is ${limit}`)
  }
  if (!allowsScripts && SCRIPT_TAG.test(text)) {
    throw Error('elko: the template has a script tag, and options.allowScriptTagsInTemplates is false')
  }
  if (!sanitize) return markup
  const sanitized = sanitize(text)
  // A sanitizer that forgets to return must not let the markup through.
  if (!isMarkup(sanitized)) throw TypeError(`elko: options.sanitizeHtmlTemplate must return markup, not ${sanitized}`)
  return sanitized
}
