export const PLUGIN_LIST = 'website/plugins.jsonl'

/** One line of the list. */
export interface Plugin {
  name: string
  for: 'elko' | 'knockout'
  url: string
  description: string
  /** How it is tested with elko. */
  tested: string
  /** The version that is tested. */
  version?: string
  /** The files of this repository that run it. */
  tests?: string[]
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''
const isWebAddress = (value: unknown): boolean => isText(value) && value.startsWith('https://') && URL.canParse(value)

const FIELDS: Record<keyof Plugin, [expected: string, holds: (value: unknown) => boolean]> = {
  name: ['the name of the package', isText],
  for: ['"elko" or "knockout"', (value) => value === 'elko' || value === 'knockout'],
  url: ['an address that starts with https://', isWebAddress],
  description: ['a sentence', isText],
  tested: ['a sentence on how it is tested with elko', isText],
  version: ['text', (value) => value === undefined || isText(value)],
  tests: ['a list of paths', (value) => value === undefined || (Array.isArray(value) && value.every(isText))],
}

function readLine(line: string, earlier: Plugin[]): Plugin {
  const plugin = Object(JSON.parse(line))
  const unknown = Object.keys(plugin).find((field) => !Object.hasOwn(FIELDS, field))
  if (unknown) throw Error(`"${unknown}" is not one of ${Object.keys(FIELDS).join(', ')}.`)
  for (const [field, [expected, holds]] of Object.entries(FIELDS)) {
    if (!holds(plugin[field])) throw Error(`"${field}" must be ${expected}.`)
  }
  if (earlier.some(({ name }) => name === plugin.name)) throw Error(`${plugin.name} is listed already.`)
  return plugin
}

export function readPluginList(text: string): Plugin[] {
  const plugins: Plugin[] = []
  for (const [index, line] of text.split('\n').entries()) {
    try {
      if (line.trim()) plugins.push(readLine(line, plugins))
    } catch (error) {
      throw Error(`${PLUGIN_LIST}, line ${index + 1}: ${(error as Error).message}`, { cause: error })
    }
  }
  return plugins.sort((one, other) => one.name.localeCompare(other.name, 'en'))
}
