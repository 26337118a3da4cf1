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
