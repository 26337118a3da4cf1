// Reads the lists in llms.txt, so that a test can compare them with the package.

/** The text under a `##` heading. */
export const section = (text, heading) => text.split(/^## /m).find(part => part.startsWith(`${heading}\n`)) ?? ''

const quoted = text => [...text.matchAll(/`([^`]+)`/g)].map(match => match[1])
const words = (text = '') => text.match(/[\w$]+/g) ?? []

/** The lines of "Every export". A line with a note in parentheses names entry points, but not their exports. */
export function exportLines(text) {
  return [...section(text, 'Every export').matchAll(/^- ((?:`[^`]+`(?:, )?)+)(?:: (.*)| \(.*\))$/gm)].map(match => {
    const [values, types] = match[2]?.split(';') ?? []
    return { entries: quoted(match[1]), values: words(values), types: words(types) }
  })
}

/** Each command's options, by its name. */
export function commandLines(text) {
  return new Map([...section(text, 'Commands').matchAll(/^- `elko (\w+)([^`]*)`/gm)]
    .map(([, name, usage]) => [name, usage.match(/--[\w-]+/g) ?? []]))
}

/** Each ready-made element's props, methods and events, by its tag. What is in parentheses is a remark. */
export function elementLines(text) {
  return new Map([...section(text, 'Ready-made elements').matchAll(/^- `<([\w-]+)>`(.*)/gm)].map(([, tag, rest]) => {
    const lists = rest.replace(/\((?:`[^`]*`|[^)`])*\)/g, '').match(/(?:Props|Methods|Events): [^.]*/g) ?? []
    return [tag, lists.flatMap(quoted)]
  }))
}
