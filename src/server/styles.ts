import { PART } from '../view/markup-format.js'
import type { Definition } from '../view/params/definition.js'
import { flattenStyles, splitImports, styleText } from '../view/styles.js'
import { attribute } from './escape.js'
import type { RenderOptions } from './options.js'
import { escapeStyle } from './raw-text.js'

/** A sheet's markup is made once, wherever its element may stand. */
const ANY_SOURCE = ['noscript', 'iframe', 'noembed', 'noframes']
const ADDRESSES = /(?:url\(\s*["']?|@import\s*["']|image-set\(\s*["'])\s*([^\s"')]+)/gi

/** In a browser the addresses in `styles` are relative to the page. Those in a linked sheet are relative to it. */
function linkFor(tag: string, css: string, options: RenderOptions): string | undefined {
  if (!options.stylesheet) return undefined
  const relative = [...css.matchAll(ADDRESSES)]
    .map((match) => match[1]!)
    .filter((url) => !/^([-+.\w]+:|#|\/\/)/.test(url))
  if (relative.some((url) => url[0] !== '/')) return undefined
  const href = options.stylesheet(tag, css)
  return relative.length && /^([-+.\w]+:|\/\/)/.test(href!) ? undefined : href
}

/** Markup cannot register a shadow root's `@property` rules. Until a script does, this gives them their initial values. */
function initialValues(css: string): string {
  const declarations = [...css.matchAll(/@property\s+(--[-\w]+)\s*\{([^{}]*)\}/g)]
    .filter(([, , body]) => /inherits\s*:\s*false/.test(body!))
    .map(([, name, body]) => `${name}:${/initial-value\s*:([^;]*)/.exec(body!)?.[1] ?? 'initial'}`)
  return declarations.length ? `@layer{:host,*,::before,::after,::backdrop{${declarations.join(';')}}}` : ''
}

/** The markup that styles an element until it starts. */
export function stylesMarkup(tag: string, definition: Definition, options: RenderOptions): string {
  const sheets = flattenStyles(definition._options.styles).map((style) => splitImports(styleText(style)))
  const rules = sheets.map(([, rest]) => rest).join('\n')
  // An import works only at the start of a sheet.
  const css = sheets.map(([imports]) => imports).join('') + (definition._shadow ? initialValues(rules) : '') + rules
  if (!css) return ''
  const href = linkFor(tag, css, options)
  const attributes = ` ${PART}${attribute('nonce', options.nonce)}`
  if (href) return `<link${attributes} rel="stylesheet"${attribute('href', href)}>`
  return `<style${attributes}>${escapeStyle(css, ANY_SOURCE)}</style>`
}
