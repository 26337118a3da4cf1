import { onDispose, onMount, type Params, unsafeHTML, type View } from 'elko'
import type { params } from './params.js'
import { isLoading, printFrame } from './printing.js'

/** Enough for the page to print the document, and too little for the document to run a script. */
const SANDBOX = 'allow-same-origin allow-modals'

export function PrintFrame(own: Params<typeof params>): View {
  let frame: HTMLIFrameElement | undefined
  let isWaiting = false

  function printIfReady(): void {
    if (!isWaiting || (frame && isLoading(frame))) return
    isWaiting = false
    const error = printFrame(frame)
    if (!error) own.printed.send()
    else if (own.printFailed.send(error)) console.error(error)
  }

  own.print.subscribe(() => {
    isWaiting = true
    printIfReady()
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
    // A command may be waiting for the document that was just taken away.
    onMount(printIfReady)
    return <div part="empty">{own.emptyLabel}</div>
  }

  // Each document gets a new frame, so the one before is never printed and the page's history does not grow.
  return () => {
    const markup = own.srcdoc()
    const source = markup ? { sandbox: SANDBOX, srcdoc: unsafeHTML(markup) } : own.src().trim() && { src: own.src() }
    return source ? <iframe part="frame" title={own.label} {...source} onLoad={onLoad} ref={hold} /> : <Empty />
  }
}
