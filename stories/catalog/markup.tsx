// The HTML that would give the element its present values.
import type { CustomElementField } from 'custom-elements-manifest'
import { observable, pureComputed, type View } from 'elko'
import { Panel } from './parts.js'
import { showValue } from './show-value.js'
import type { Stage } from './stage.js'

const LINE_WIDTH = 80

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

function attributeFor({ attribute, type }: CustomElementField, value: unknown): string | undefined {
  // The attribute of any other type is JSON, or in a format of the element's own.
  const isPlain = /^(string|number|boolean|".*"|[-\d. |]+)( \| undefined)?$/.test(type?.text ?? '')
  if (!attribute || !isPlain) return undefined
  if (value === true) return attribute
  return `${attribute}="${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`
}

function markupOf(stage: Stage, tag: string, fields: CustomElementField[]): string {
  const untouched = document.createElement(tag)
  const attributes: string[] = []
  const assignments: string[] = []
  for (const field of fields.filter((each) => !each.readonly)) {
    const value = stage.read(field.name)
    if (value === undefined || showValue(value) === showValue(Reflect.get(untouched, field.name))) continue
    const attribute = attributeFor(field, value)
    if (attribute) attributes.push(attribute)
    else assignments.push(`element.${field.name} = ${showValue(value)}`)
  }
  const { children } = stage.args()
  const opening = [tag, ...attributes].join(attributes.join(' ').length > LINE_WIDTH ? '\n  ' : ' ')
  const content = children && typeof children === 'string' ? `\n${children}\n` : ''
  const script = [`const element = document.querySelector('${tag}')`, ...assignments].join('\n')
  const element = `<${opening}>${content}</${tag}>`
  return assignments.length ? `${element}\n<script type="module">\n${indent(script)}\n</script>` : element
}

export function Markup({ stage, tag, fields }: { stage: Stage; tag: string; fields: CustomElementField[] }): View {
  const markup = pureComputed(() => markupOf(stage, tag, fields))
  const status = observable('')
  let code: HTMLElement
  markup.subscribe(() => status(''))

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(markup())
      status('Copied')
    } catch {
      // There is no clipboard on plain HTTP, or without permission.
      getSelection()?.selectAllChildren(code)
      status('Selected: copy it with the keyboard')
    }
  }

  const action = [
    <span class="muted" role="status">{status}</span>,
    <button class="button quiet" onClick={copy}>Copy</button>,
  ]
  return (
    <Panel title="Markup" action={action}>
      <pre class="markup" tabindex="0"><code ref={(node) => (code = node)}>{markup}</code></pre>
    </Panel>
  )
}
