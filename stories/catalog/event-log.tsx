import { each, observable, type View } from 'elko'
import { Panel } from './parts.js'
import { showValue } from './show-value.js'
import type { Stage } from './stage.js'

const MAX_ENTRIES = 100

interface Entry {
  time: string
  type: string
  detail: string
}

/** A form control stops the edits of the inputs inside it, and fires its own. */
function isInnerEdit(event: Event): boolean {
  const isControl = (node: EventTarget): boolean => 'formAssociated' in node.constructor
  return /^(input|change)$/.test(event.type) && event.composedPath().slice(1).some(isControl)
}

export function EventLog({ stage, types }: { stage: Stage; types: string[] }): View {
  const entries = observable<Entry[]>([])

  function record(event: Event): void {
    if (isInnerEdit(event)) return
    const detail = event instanceof CustomEvent && event.detail !== null ? showValue(event.detail) : ''
    const entry = { time: new Date().toLocaleTimeString('en-GB'), type: event.type, detail }
    entries([entry, ...entries.peek()].slice(0, MAX_ENTRIES))
  }

  // On the way down, because an event need not bubble.
  for (const type of [...types, 'elko-error']) stage.canvas.addEventListener(type, record, true)
  const hint = types.length ? `Listening for ${types.join(', ')}.` : 'It declares no events.'
  return (
    <Panel title="Events" action={<button class="button quiet" onClick={() => entries([])}>Clear</button>}>
      <div class="log" role="log" aria-label="Event log" tabindex="0">
        {each(entries, ({ time, type, detail }) => <p><time>{time}</time> <b>{type}</b> <span>{detail}</span></p>, {
          fallback: <div class="muted">{hint}</div>,
        })}
      </div>
    </Panel>
  )
}
