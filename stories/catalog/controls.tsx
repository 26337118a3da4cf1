// A control for each prop, chosen by its type in the manifest.
import type { CustomElementField } from 'custom-elements-manifest'
import { computed, observable, type View } from 'elko'
import { bareType } from './api.js'
import { messageOf, Panel } from './parts.js'
import { isEditable, showValue } from './show-value.js'
import type { Stage } from './stage.js'

interface Control {
  id: string
  read(): unknown
  write(value: unknown): void
}

interface TextFormat {
  format(value: unknown): string
  parse(text: string): unknown
}

const KEYWORD = /"(?:[^"\\]|\\.)*"|-?[\d.]+/g
const TEXT: TextFormat = { format: (value) => String(value ?? ''), parse: (text) => text }
const NUMBER: TextFormat = { ...TEXT, parse: (text) => (text ? Number(text) : undefined) }
const JSON_TEXT: TextFormat = {
  // A line for each object in a list.
  format: (value) => (value === undefined || !isEditable(value) ? ''
    : Array.isArray(value) && typeof value[0] === 'object'
      ? `[${value.map((item) => JSON.stringify(item)).join(',\n ')}]`
    : JSON.stringify(value)),
  parse: (text) => (text.trim() ? JSON.parse(text) : undefined),
}

function keywordsIn(type: string): unknown[] | undefined {
  const keywords = type.match(KEYWORD)
  return keywords?.join(' | ') === type ? keywords.map((keyword) => JSON.parse(keyword)) : undefined
}

function placeholderFor(value: unknown): string {
  if (isEditable(value)) return 'JSON'
  if (Array.isArray(value)) return `${value.length.toLocaleString('en')} items. Type JSON to replace them.`
  return typeof value === 'function' ? 'A function, set by the story' : showValue(value)
}

function textControl({ id, read, write }: Control, text: TextFormat, isMultiline = false): View {
  const problem = observable('')
  let isTyping = false

  // What is being typed is left alone, or "1." could never become "1.5".
  function follow(field: HTMLInputElement | HTMLTextAreaElement): void {
    computed(() => {
      const value = read()
      if (isTyping) return
      field.value = text.format(value)
      problem('')
    })
  }

  function onInput(event: Event): void {
    isTyping = true
    try {
      write(text.parse((event.target as HTMLInputElement).value))
      problem('')
    } catch (error) {
      problem(messageOf(error))
    }
    isTyping = false
  }

  const shared = { id, class: 'field', spellcheck: false, ref: follow, onInput, 'aria-invalid': () => !!problem() }
  if (!isMultiline) {
    return <input {...shared} type={text === NUMBER ? 'number' : 'text'} step={text === NUMBER && 'any'} />
  }
  return [
    <textarea {...shared} rows={3} placeholder={() => text === JSON_TEXT && placeholderFor(read())} />,
    () => problem() && <p class="problem" role="alert">{problem}</p>,
  ]
}

function controlFor(field: CustomElementField, control: Control, startsAs: unknown): View {
  const { id, read, write } = control
  const type = bareType(field)
  const keywords = keywordsIn(type)
  if (keywords) {
    const choices = field.default === undefined ? [undefined, ...keywords] : keywords
    return (
      <select id={id} class="field" onChange={(event) => write(choices[event.currentTarget.selectedIndex])}>
        {choices.map((choice) => <option selected={() => read() === choice}>{String(choice ?? '')}</option>)}
      </select>
    )
  }
  if (type === 'boolean') {
    return <input id={id} type="checkbox" checked={() => !!read()} onChange={() => write(!read())} />
  }
  if (type === 'number') return textControl(control, NUMBER)
  if (type !== 'string') return textControl(control, JSON_TEXT, true)
  // An input would drop the line breaks.
  return textControl(control, TEXT, String(startsAs).includes('\n'))
}

export function Controls({ stage, fields }: { stage: Stage; fields: CustomElementField[] }): View {
  const args = stage.args.peek()
  const children: CustomElementField[] =
    typeof args.children === 'string' ? [{ kind: 'field', name: 'children', type: { text: 'string' } }] : []
  const rows = [...fields.filter((field) => !field.readonly), ...children].map((field) => {
    const { name } = field
    const control: Control = {
      id: `control-${name}`,
      read: () => stage.read(name),
      write: (value) => stage.write(name, value),
    }
    return (
      <div class="control">
        <label for={control.id} title={field.description}>{name}</label>
        {controlFor(field, control, args[name])}
      </div>
    )
  })
  return (
    <Panel title="Controls" action={<button class="button quiet" onClick={() => stage.start()}>Restart story</button>}>
      <div class="controls">{rows.length ? rows : <p class="muted">It has no props.</p>}</div>
    </Panel>
  )
}
