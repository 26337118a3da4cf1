import type { Entry } from './split.js'

/** Describes the slips in a binding string that make no error, for the development build to warn of. */
export function typosIn(text: string, entries: Entry[]): string[] {
  const typos = []
  if (/^\s*\{/.test(text) && !/\}\s*$/.test(text)) typos.push('The opening brace is never closed')
  // A comma at the very end is common, and harmless.
  for (const [index, { _pair: { key, unknown } }] of entries.entries()) {
    const name = key ?? unknown!
    const isQuoted = text.includes(`'${name}'`) || text.includes(`"${name}"`)
    if (!name && index < entries.length - 1) typos.push('There is a comma too many')
    else if (!isQuoted && /[\s;:=()[\]{}]/.test(name)) typos.push(`"${name}" is taken for a name`)
  }
  return typos
}
