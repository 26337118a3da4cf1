export const SVG = 'http://www.w3.org/2000/svg'
export const MATHML = 'http://www.w3.org/1998/Math/MathML'

/** The namespace of a `tag` inside the parent described, unless that is HTML's. */
export function foreignNamespace(tag: string, parentNamespace?: unknown, parentTag = ''): string | undefined {
  if (tag === 'svg') return SVG
  if (tag === 'math') return MATHML
  // Some SVG and MathML elements hold HTML again.
  if (parentNamespace === SVG && !/^(foreignObject|desc|title)$/.test(parentTag)) return SVG
  if (parentNamespace === MATHML && !/^m([inos]|text)$/.test(parentTag)) return MATHML
  return undefined
}
