import { addCleanUp, disown, type Owner } from '../reactive/kernel/owner.js'
import { outside, owner } from '../reactive/kernel/scope.js'
import { CREATE_PARAM } from '../view/params/definition.js'
import type { Given, Query } from '../view/params/specs.js'
import type { Host } from './host.js'
import { waitForStart } from './waiting.js'

export interface OwnQuery extends Query {
  readonly [CREATE_PARAM]: typeof createQuery
}

type Answer = (question: unknown) => unknown

function createQuery(host: Host, name: string): object {
  const tag = `<${host._element.localName}>`
  /** The latest one answers. */
  const answerers: [Answer, Owner][] = []
  /** The questions that wait for a component, each by what rejects it. */
  const waiting = new Set<(reason: unknown) => void>()
  let failure: [reason: unknown] | undefined

  ;(host._onFailedStart ??= []).push((error) => {
    failure = [error]
    for (const reject of waiting) reject(error)
    waiting.clear()
  })

  function ask(question: unknown, resolve: (answer: unknown) => void, reject: (reason: unknown) => void): void {
    const [answer, scope] = answerers.at(-1) ?? []
    if (!answer) return reject(Error(`elko: ${tag} has no answer to "${name}": its component must call ${name}.answer()`))
    const disposal = addCleanUp(scope!, () => reject(Error(`elko: ${tag} was disposed before it answered "${name}"`)))
    const settle = (finish: (outcome: unknown) => void) => (outcome: unknown) => (disown(disposal), finish(outcome))
    try {
      const result = outside(() => answer(question)) as Partial<PromiseLike<unknown>> | undefined
      if (typeof result?.then === 'function') result.then(settle(resolve), settle(reject))
      else settle(resolve)(result)
    } catch (error) {
      settle(reject)(error)
    }
  }

  return {
    answer(answer: Answer): void {
      const scope = owner ?? host._running
      if (typeof answer !== 'function') throw TypeError(`elko: ${tag}: ${name}.answer needs a function`)
      if (!scope) return
      const entry: [Answer, Owner] = [answer, scope]
      answerers.push(entry)
      addCleanUp(scope, () => answerers.splice(answerers.indexOf(entry), 1))
    },

    send: (question: unknown) => new Promise((resolve, reject) => {
      if (host._listening) return ask(question, resolve, reject)
      // Nothing will start it again until it is connected again.
      if (failure && !host._running && host._element.isConnected) return reject(failure[0])
      waitForStart(host, name, () => waiting.delete(reject) && ask(question, resolve, reject))
      waiting.add(reject)
    }),
  }
}

/** A method of the element that returns a promise of the component's answer. */
export function query<In = void, Out = void>(): Query<Given<In>, Given<Out>> {
  return { kind: 'query', [CREATE_PARAM]: createQuery } as Query<Given<In>, Given<Out>>
}
