// Context across elements, by the Web Components Community Group's protocol.
import { unmasked } from '../lifecycle/unmasked.js'
import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { addCleanUp, Owner } from '../reactive/kernel/owner.js'
import { outside, within } from '../reactive/kernel/scope.js'
import { follow } from '../view/context.js'
import type { Root } from '../view/root.js'
import { afterListeners } from './last-listener.js'
import { Listener } from './listen.js'

type Callback = (value: unknown, unsubscribe?: () => void) => void

interface ContextEvent extends Event {
  context: unknown
  /** Who asks or announces. It is @lit/context's addition, and sees through closed shadow roots. */
  contextTarget?: Node
  callback: Callback
  subscribe?: boolean
}

function dispatch(target: Node, type: string, members: Partial<ContextEvent>): void {
  const event = new Event(type, { bubbles: true, composed: true })
  outside(() => unmasked(target).dispatchEvent(Object.assign(event, { contextTarget: target }, members)))
}

function originOf(event: Event): Node {
  return (event as ContextEvent).contextTarget ?? (event.composedPath()[0] as Node)
}

/** Answers the requests for one context that reach the nodes it listens on. */
export class Provider {
  readonly #context: unknown
  readonly #value: ReturnType<typeof follow>
  readonly #owner: Owner
  readonly #subscribers = new Map<Callback, { origin: Node; unsubscribe: () => void }>()

  constructor(context: unknown, provided: unknown, owner: Owner) {
    this.#context = context
    this.#owner = owner
    this.#value = within(undefined, owner, () => {
      const value = follow(provided)
      value.subscribe((next) => {
        const from = failures.length
        for (const [callback, { unsubscribe }] of this.#subscribers) attempt(() => callback(next, unsubscribe))
        rethrow(from)
      })
      return value
    })
    addCleanUp(owner, () => this.#subscribers.clear())
  }

  /** With `isHost`, the node's own requests are left to the providers around it. */
  _listenOn(node: Node, owner: Owner, isHost?: boolean): void {
    const listener = new Listener((event) => {
      if ((event as ContextEvent).context !== this.#context) return
      // An element of the view may be a provider itself, and a nearer one.
      if (!isHost) afterListeners(node, event, () => this.#hear(event as ContextEvent))
      else if (originOf(event) !== node) this.#hear(event as ContextEvent)
    }, owner)
    for (const type of ['context-request', 'context-provider']) {
      unmasked(node).addEventListener(type, listener, !isHost)
      // An element outlives its components, and would collect their silent listeners.
      if (isHost) addCleanUp(owner, () => node.removeEventListener(type, listener))
    }
  }

  #hear(event: ContextEvent): void {
    const origin = originOf(event)
    if (event.cancelBubble) return
    if (event.type === 'context-request') {
      event.stopImmediatePropagation()
      this.#answer(event.callback, event.subscribe && origin)
    } else {
      // A nearer provider has come, which some of the subscribers now belong to.
      for (const [callback, { origin: asker }] of [...this.#subscribers]) {
        const again = { context: this.#context, callback, subscribe: true }
        if (encloses(origin, asker)) dispatch(asker, 'context-request', again)
      }
    }
  }

  #answer(callback: Callback, origin: Node | false | undefined): void {
    const subscribers = this.#subscribers
    if (origin && !subscribers.has(callback) && !(this.#owner._flags & DISPOSED)) {
      subscribers.set(callback, { origin, unsubscribe: () => void subscribers.delete(callback) })
    }
    if (origin) callback(this.#value.peek(), subscribers.get(callback)?.unsubscribe)
    else callback(this.#value.peek())
  }

  _announce(node: Node): void {
    dispatch(node, 'context-provider', { context: this.#context })
  }
}

function encloses(outer: Node, node: Node | null): boolean {
  while (node && node !== outer) {
    const members = unmasked(node as Element & ShadowRoot)
    node = members.assignedSlot ?? members.parentNode ?? members.host
  }
  return !!node
}

/** Each document's consumers, by context. One listener serves them all, since adding one costs a search of the rest. */
const consumers = /* @__PURE__ */ new WeakMap<Document, Map<unknown, Map<() => void, Node>>>()

function consumersOf(document: Document, context: unknown): Map<() => void, Node> {
  let byContext = consumers.get(document)
  if (!byContext) {
    consumers.set(document, (byContext = new Map()))
    const askAgain = (event: Event): void => {
      const provider = event.composedPath()[0] as Node
      for (const [ask, node] of [...(byContext!.get((event as ContextEvent).context) ?? [])]) {
        if (encloses(provider, node)) ask()
      }
    }
    document.addEventListener('context-provider', askAgain, true)
  }
  if (!byContext.has(context)) byContext.set(context, new Map())
  return byContext.get(context)!
}

/** Asks the elements around `root` for `context`, and again when a provider comes or the element moves. */
export function request(
  context: unknown,
  root: Root,
  owner: Owner,
  receive: (value: unknown, isAnswer: boolean) => void,
): void {
  const node = root._node!
  const scope = new Owner(owner)
  let release: (() => void) | undefined
  let peers: Map<() => void, Node> | undefined
  let answered = false

  const callback: Callback = (value, unsubscribe) => {
    // A page's ContextRoot can replay a request after its consumer has gone.
    if (scope._flags & DISPOSED) return unsubscribe?.()
    const isAnswer = release !== unsubscribe
    if (isAnswer) release?.()
    release = unsubscribe
    answered = true
    receive(value, isAnswer)
  }
  const leave = (): void => {
    peers?.delete(ask)
    release?.()
    release = undefined
  }
  const ask = (): void => {
    if (scope._flags & DISPOSED) return
    leave()
    answered = false
    ;(peers = consumersOf(unmasked(node).ownerDocument!, context)).set(ask, node)
    // A view asks from inside the parent that it was rendered into, which may itself be the provider.
    const contextTarget = root._isElement ? node : new Text()
    dispatch(node, 'context-request', { context, callback, subscribe: true, contextTarget })
    if (!answered) receive(undefined, true)
  }

  ;(root._onMove ??= new Set()).add(ask)
  addCleanUp(scope, () => {
    root._onMove!.delete(ask)
    leave()
  })
  ask()
}
