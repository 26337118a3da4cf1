import type { View } from 'elko'
import type { Api } from './api.js'
import { Panel, prose } from './parts.js'

interface Item {
  name: string
  description?: string
  deprecated?: boolean | string
}

function code(text: string | undefined): View {
  return text && <code>{text}</code>
}

function table<T extends Item>(title: string, items: T[] = [], columns: Record<string, (item: T) => View> = {}): View {
  const notice = ({ deprecated }: T): View =>
    deprecated && [<b>Deprecated. </b>, deprecated === true || [deprecated, ' ']]
  return items.length > 0 && (
    <div class="table" role="group" aria-label={title} tabindex="0">
      <table>
        <caption>{title}</caption>
        <thead>
          <tr>{['Name', ...Object.keys(columns), 'Description'].map((name) => <th scope="col">{name}</th>)}</tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <tr>
              <th scope="row">{code(item.name) || '(default)'}</th>
              {Object.entries(columns).map(([label, cell]) => <td data-label={label}>{cell(item)}</td>)}
              <td>{notice(item)}{prose(item.description)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

export function ApiTables({ api }: { api: Api }): View {
  return (
    <Panel title="API">
      {table('Props', api.fields, {
        Attribute: ({ attribute, reflects }) =>
          [code(attribute), reflects && [' ', <span class="badge">reflects</span>]],
        Type: ({ type }) => code(type?.text),
        Default: (field) => code(field.default),
      })}
      {table('Commands and methods', api.methods, {
        Takes: ({ parameters }) => code(parameters?.[0]?.type?.text),
        Returns: (method) => code(method.return?.type?.text.replace(/^void$/, '')),
      })}
      {table('Events', api.events, { Type: ({ type }) => code(type.text) })}
      {table('Slots', api.slots)}
      {table('Parts', api.cssParts)}
      {table('CSS properties', api.cssProperties, { Default: (property) => code(property.default) })}
      {table('States', api.cssStates)}
    </Panel>
  )
}
