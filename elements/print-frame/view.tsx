import { effect, observable, onDispose, onMount, type Params, pureComputed, unsafeHTML, type View } from 'elko'
import { after } from '../shared/timer.js'
import { whyNoDocument } from './no-document.js'
import type { params } from './params.js'
import { failure, isLoading, printFrame } from './printing.js'

/** Enough for the page to print the document, and too little for the document to run a script. */
const SANDBOX = 'allow-same-origin allow-modals'
/** Most documents have begun to arrive after this many milliseconds, and so cost no second request. */
const PATIENCE = 500

export function PrintFrame(own: Params<typeof params>): View {
  /** Tells one document from another. Empty for none. */
  const source = pureComputed(() => own.srcdoc() ? `srcdoc ${own.srcdoc()}` : own.src().trim() && `src ${own.src()}`)
  /** The source that a waiting `print` was sent for. It prints that or nothing. */
  const wanted = observable<string | undefined>(undefined)
  let frame: HTMLIFrameElement | undefined
  let framed = ''
  /** In the task that sent `print`, a new source is the document that was meant. */
  let isJustSent = false

  function report(error: Error | undefined): void {
    if (!error) own.printed.send()
    else if (own.printFailed.send(error)) console.error(error)
  }

  function giveUp(problem: string): void {
    if (wanted.peek() === undefined) return
    wanted(undefined)
    report(failure(problem))
  }

  function giveUpIfOvertaken(): void {
    if (wanted.peek() === undefined || wanted.peek() === source.peek()) return
    if (isJustSent) wanted(source.peek())
    else giveUp('its document was replaced before it had loaded')
  }

  function printIfReady(): void {
    giveUpIfOvertaken()
    // In a batch, the frame is still that of the document before.
    if (wanted.peek() !== framed || (frame && isLoading(frame))) return
    wanted(undefined)
    report(printFrame(frame))
  }

  own.print.subscribe(() => {
    giveUpIfOvertaken()
    isJustSent = true
    setTimeout(() => (isJustSent = false))
    wanted(source.peek())
    printIfReady()
  })
  source.subscribe(giveUpIfOvertaken)
  onDispose(() => giveUp('it was removed before its document had loaded'))

  effect((signal) => {
    if (!wanted()) return
    const timeout = own.timeout.peek()
    if (timeout > 0) after(timeout, () => giveUp(`${frame?.src || 'srcdoc'} did not load within ${timeout} ms`))
    after(PATIENCE, async () => {
      const problem = frame && await whyNoDocument(frame, signal)
      if (problem && !signal.aborted) giveUp(`${frame!.src} ${problem}`)
    })
  })

  function onLoad({ target }: Event): void {
    if (target !== frame || isLoading(frame)) return
    own.loaded.send()
    printIfReady()
  }

  function hold(node: HTMLIFrameElement): void {
    frame = node
    onDispose(() => frame === node && (frame = undefined))
  }

  function Empty(): View {
    // A command may have come in the batch that took the document away.
    onMount(printIfReady)
    return <div part="empty">{own.emptyLabel}</div>
  }

  // Each document gets a new frame, so the one before is never printed and the page's history does not grow.
  return () => {
    framed = source()
    if (!framed) return <Empty />
    const markup = own.srcdoc.peek()
    const attributes = markup ? { sandbox: SANDBOX, srcdoc: unsafeHTML(markup) } : { src: own.src.peek() }
    return <iframe part="frame" title={own.label} {...attributes} onLoad={onLoad} ref={hold} />
  }
}
