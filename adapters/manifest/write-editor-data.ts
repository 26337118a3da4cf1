// VS Code's custom data. A description that is a string is shown as plain text.
import { ts } from './compiler.js'
import { formMembersOf } from './form-members.js'
import type { Documented, RegisteredElement } from './model.js'

/** The value set of attributes that go by presence, which VS Code completes without `=""`. */
const NO_VALUE = 'v'

function describe({ description, summary, deprecated }: Documented, ...more: string[]): string | undefined {
  const notice = deprecated && (deprecated === true ? 'Deprecated.' : `Deprecated: ${deprecated}`)
  return [notice, description ?? summary, ...more].filter(Boolean).join('\n\n') || undefined
}

function list(title: string, items: { name: string; description?: string }[]): string {
  const lines = items.map(({ name, description }) => `- ${name || '(default)'}${description ? `: ${description}` : ''}`)
  return lines.length ? `${title}:\n${lines.join('\n')}` : ''
}

export function writeHtmlData(elements: RegisteredElement[]): object {
  const tags = elements.map((element) => ({
    name: element.registration.tag,
    description: describe(
      element,
      list('Commands', element.commands.filter(({ answer }) => !answer)),
      list('Queries', element.commands.filter(({ answer }) => answer)),
      list('Events', [...element.events, ...element.otherEvents]),
      list('Slots', element.slots),
      list('Parts', element.parts),
      list('CSS properties', element.cssProperties),
    ),
    attributes: [
      ...element.props.filter((prop) => prop.attribute).map((prop) => ({
        name: prop.attribute,
        description: describe(prop, prop.default ? `Default: ${prop.default}` : ''),
        valueSet: prop.type.flags & ts.TypeFlags.Boolean ? NO_VALUE : undefined,
        values: prop.keywords?.map((keyword) => ({ name: String(keyword) })),
      })),
      ...formMembersOf(element).attributes.map(({ name, description, type }) =>
        ({ name, description, valueSet: type === 'boolean' ? NO_VALUE : undefined })),
    ],
  }))
  return { version: 1.1, tags }
}

export function writeCssData(elements: RegisteredElement[]): object {
  const properties = new Map(elements.flatMap((element) => element.cssProperties)
    .map(({ name, description, type }) => [name, { name, description, syntax: type }]))
  const parts = new Map(elements.flatMap((element) => element.parts)
    .map(({ name, description }) => [name, { name: `::part(${name})`, description }]))
  return { version: 1.1, properties: [...properties.values()], pseudoElements: [...parts.values()] }
}
