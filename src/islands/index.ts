/*
 * The loader shares no code with the elements, only events: an element with the `island` attribute asks by a
 * cancelable `elko-island` whether it may start, and if that is cancelled it waits for `elko-wake`. A form control whose
 * markup no longer shows its value fires `elko-stale`, which counts as an interaction.
 */
import { read } from './read.js'
import { attachRoot, rootOf } from './shadow-root.js'
import { holdSubmit, noteInput, tieToForm } from './submit.js'
import { whenVisible } from './visibility.js'

/** The browser cannot tell while the control is not defined. */
function labelled(label: HTMLLabelElement): Element | null {
  return label.htmlFor ?
      (label.getRootNode() as Document).getElementById(label.htmlFor)
    : (label.control ?? label.querySelector('[name]'))
}

/** Loads each tag's definition when one of its elements first needs it, as that element's `island` attribute says. */
export function islands(loaders: Record<string, () => Promise<unknown>>): void {
  const loads: Record<string, Promise<unknown> | undefined> = {}
  const definitions: Record<string, Promise<unknown>> = {}
  const seen = new WeakSet<Element>()
  /** The islands that have not started, each with its promise once it is waking. */
  const sleepers = new WeakMap<Element, Promise<unknown> | undefined>()
  let replay: Event | undefined
  /** Settles when a press has become a click. An island that replaced its nodes before that would lose the click. */
  let press: Promise<void> | undefined
  let release: (() => void) | undefined

  const wake = (element: Element, tag = element.localName): Promise<unknown> | undefined => {
    const start = (): void => {
      sleepers.delete(element)
      element.dispatchEvent(new Event('elko-wake'))
      visit(element)
    }
    const fail = (detail: unknown): void => {
      // Asleep again, so that the next interaction tries once more.
      sleepers.set(element, (loads[tag] = undefined))
      const fault = new CustomEvent('elko-error', { detail, bubbles: true, composed: true, cancelable: true })
      if (element.dispatchEvent(fault)) (self.reportError ?? console.error)(detail)
    }
    if (sleepers.has(element) && !sleepers.get(element)) {
      loads[tag] ??= (async () => customElements.get(tag) ?? loaders[tag]!())()
      sleepers.set(element, loads[tag].then(() => press).then(start, fail))
    }
    return sleepers.get(element)
  }

  const schedule = (
    element: Element,
    [, strategy, query] = /(\w*):?(.*)/s.exec(element.getAttribute('island') ?? '')!,
  ): void => {
    const wakeIt = (): unknown => wake(element)
    seen.add(element)
    sleepers.set(element, undefined)
    const isFromServer = element.hasAttribute('elko-ssr')
    const hasView = element.shadowRoot || [...element.childNodes].some((node) => node.nodeValue === '/elko')
    // A router's copy of one that had woken has its nodes, but not its styles.
    if (!isFromServer && hasView && element.matches(':defined')) {
      wakeIt()
    } else if (strategy === 'visible') {
      whenVisible(element, wakeIt)
    } else if (strategy === 'idle') {
      ;(self.requestIdleCallback ?? setTimeout)(wakeIt)
    } else if (strategy === 'media' && !matchMedia(query!).matches) {
      matchMedia(query!).addEventListener('change', wakeIt, { once: true })
    } else if (strategy !== 'interaction') {
      wakeIt()
    } else if (isFromServer && !element.shadowRoot) {
      // A copy can lose its shadow root, and nobody could click what is left.
      whenVisible(element, ({ width, height }) => width * height || wakeIt())
    }
  }

  const visit = (element: Element): void => {
    const tag = read(element, 'localName')
    if (tag === 'input') tieToForm(element as HTMLInputElement)
    if (tag?.includes('-')) {
      const isNew = loaders[tag] && !seen.has(element)
      // One that is running takes a morph's markup itself.
      const waits = isNew || sleepers.has(element) || element.matches(':not(:defined),[defer-hydration]')
      if (waits && element.hasAttribute('elko-ssr')) attachRoot(element)
      if (isNew) schedule(element)
      // A definition brings shadow roots, which no observer reports.
      definitions[tag] ??= customElements.whenDefined(tag).then(
        () => watch(document),
        () => {},
      )
    }
    const root = rootOf(element)
    if (root) watch(root)
  }

  const scan = (node: Node): void => {
    visit(node as Element)
    read(node, 'querySelectorAll')?.('*').forEach(visit)
  }

  // The target too, because a parser attaches a shadow root after its host is in the page.
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, attributeName } of records) {
      visit(target as Element)
      addedNodes.forEach(scan)
      // A control that a server has disabled could never be woken by a click.
      if (attributeName)
        for (const each of [target, ...read(target, 'querySelectorAll')('[elko-ssr]')]) wake(each as Element)
    }
  })

  const submit = (event: Event): void => holdSubmit(event, (element) => wake(element)?.then(() => sleepers.has(element)))

  const watch = (root: Node): void => {
    root.addEventListener('submit', submit, true)
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['disabled'] })
    scan(root)
  }

  const interact = (event: Event): void => {
    const path = event.composedPath() as Element[]
    const target = path[0]!
    if (event.type === 'click' && event.isTrusted) {
      // Not while the click is on its way: a checkbox is ticked for that long, even if the click is held back.
      press = new Promise((resolve) => setTimeout(resolve))
      press.then(release)
    }
    if (event.type === 'pointerdown') press = new Promise((resolve) => setTimeout((release = resolve), 700))
    // Each node on the path, unless it waits for a media query, and whatever it aims a command at or is the label of.
    const concerned = path.flatMap((node) => [
      sleepers.get(node) || !read(node, 'matches')?.('[island^=media]') ? node : undefined,
      (read(node, 'getRootNode')?.() as Document)?.getElementById?.(read(node, 'getAttribute')?.('commandfor') ?? ''),
      read(node, 'localName') === 'label' && labelled(node as HTMLLabelElement),
    ])
    const waking = concerned.map((node) => node && event !== replay && wake(node))
    // Enter presses the button that stands in for a sleeping one, which works as it is.
    if (event.type === 'click' && waking.some(Boolean) && !read(target, 'hasAttribute')?.('elko-part')) {
      // If the target is replaced meanwhile, its successor is the one in the same place.
      const root = read(target, 'getRootNode')() as Document
      const peers = (): Element[] => [...root.querySelectorAll(read(target, 'localName'))]
      const index = peers().indexOf(target)
      event.stopImmediatePropagation()
      event.preventDefault()
      Promise.all(waking).then(() => {
        const successor = read(target, 'isConnected') ? target : peers()[index]
        if (successor) read(successor, 'dispatchEvent')((replay = new MouseEvent('click', event)))
      })
    }
  }

  for (const type of ['click', 'pointerdown', 'focusin', 'elko-stale']) addEventListener(type, interact, true)
  addEventListener('input', noteInput, true)
  addEventListener(
    'elko-island',
    (event) => {
      const element = event.composedPath()[0] as Element
      visit(element)
      if (sleepers.has(element)) event.preventDefault()
    },
    true,
  )
  watch(document)
}
