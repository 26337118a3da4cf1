import type { ClassMethod } from 'custom-elements-manifest'
import { observable, showWith, type View } from 'elko'
import { bareType } from './api.js'
import { messageOf, Panel } from './parts.js'
import type { Stage } from './stage.js'

/** JSON where it is JSON, and else the text itself, so that a word needs no quotes. */
function toMessage(text: string, type: string): unknown {
  if (type === 'string') return text
  try {
    return text.trim() ? JSON.parse(text) : undefined
  } catch (error) {
    if (type === 'number' || /^\s*[[{]/.test(text)) throw error
    return text
  }
}

function sampleFor(type = ''): string {
  const choices = type.split(' | ')
  if (choices.includes('number')) return '1'
  return choices.includes('string') ? 'Hello' : (choices.find((choice) => /^("[^"]*"|true)$/.test(choice)) ?? '')
}

function Command({ stage, method: { name, description, parameters } }: { stage: Stage; method: ClassMethod }): View {
  const type = parameters?.[0] && bareType(parameters[0])
  const text = observable(sampleFor(type))
  const problem = observable('')
  const answer = observable<string | undefined>(undefined)

  async function send(submission: Event): Promise<void> {
    submission.preventDefault()
    answer(undefined)
    try {
      const element = stage.element()
      if (!element) throw Error('the story shows no element to send it to')
      const result: unknown = Reflect.get(element, name).call(element, type && toMessage(text(), type))
      problem('')
      // A query's.
      if (result instanceof Promise) answer(JSON.stringify(await result) ?? 'undefined')
    } catch (error) {
      problem(`${name}: ${messageOf(error)}`)
    }
  }

  return (
    <form class="command" onSubmit={send}>
      <button class="button" title={description}>{name}</button>
      {type && (
        <input class="field" aria-label={`Message for ${name}`} placeholder={type} title={type} bind:value={text}
          required={type !== 'string' && !parameters?.[0]?.optional} />
      )}
      {showWith(answer, (json) => <output><code>{json}</code></output>)}
      {() => problem() && <p class="problem" role="alert">{problem}</p>}
    </form>
  )
}

function isQuery(method: ClassMethod): boolean {
  return !!method.return?.type?.text.startsWith('Promise<')
}

export function Commands({ stage, methods }: { stage: Stage; methods: ClassMethod[] }): View {
  const commands = methods.filter((method) => !method.inheritedFrom)
  return commands.length > 0 && (
    <Panel title={commands.some(isQuery) ? 'Commands and queries' : 'Commands'}>
      <div class="commands">{commands.map((method) => <Command stage={stage} method={method} />)}</div>
    </Panel>
  )
}
