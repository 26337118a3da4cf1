/** What `css` returns. */
export interface CSSResult {
  readonly cssText: string
}

export type Styles = CSSResult | CSSStyleSheet | string | readonly Styles[]

const RELATIVE_URL = /(?<=url\(")(?![-\w]+:|#)[^"\\]+/g

/** A tag for style sheets. Backslashes are kept, so CSS escapes are written as they are in a .css file. */
export function css(strings: TemplateStringsArray, ...values: (CSSResult | string | number)[]): CSSResult {
  return { cssText: String.raw(strings, ...values.map((value) => (value as CSSResult)?.cssText ?? value)) }
}

export function flattenStyles(styles: Styles | undefined): (CSSResult | CSSStyleSheet | string)[] {
  return ([styles] as unknown[]).flat(Infinity).filter(Boolean) as CSSResult[]
}

export function styleText(style: CSSResult | CSSStyleSheet | string): string {
  if (typeof style === 'string') return style
  if ('cssText' in style) return style.cssText
  const text = Array.from(style.cssRules, (rule) => rule.cssText).join('')
  // A linked sheet's addresses are relative to the sheet, and those of its copy would be relative to the page.
  return text.replace(RELATIVE_URL, (url) => (style.href ? new URL(url, style.href).href : url))
}

/** What may come before a sheet's first rule. */
const PREAMBLE = /^(\s|\/\*[^]*?\*\/|@(import|charset|layer)("[^"]*"|'[^']*'|\([^)]*\)|[^;{"'(])*(;|$))*/i

/** A sheet's `@import` rules, with the statements about layers among them, and the sheet without its imports. */
export function splitImports(css: string): [imports: string, rest: string] {
  const [preamble] = PREAMBLE.exec(css)!
  const imports = preamble.replace(/^\s*\/\*[^]*?\*\/|(?<=[;/])\s*\/\*[^]*?\*\//g, '')
  if (!/@import/i.test(imports)) return ['', css]
  return [imports.trimEnd().replace(/;?$/, ';'), layerStatements(imports) + css.slice(preamble.length)]
}

export function layerStatements(imports: string): string {
  return imports.match(/@layer[^;]*;/gi)?.join('') ?? ''
}
