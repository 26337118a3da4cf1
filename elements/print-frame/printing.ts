/** Asked of the frame each time, because it may load before hydration, and loads again when it is moved. */
export function isLoading(frame: HTMLIFrameElement): boolean {
  const page = frame.contentDocument
  if (!page) return false
  const awaitsPage = frame.hasAttribute('srcdoc') || (!!frame.src && frame.src !== 'about:blank')
  return page.readyState !== 'complete' || (awaitsPage && page.URL === 'about:blank')
}

export function failure(problem: string, cause?: unknown): Error {
  return Error(`elko: <elko-print-frame> cannot print: ${problem}`, { cause })
}

/** Opens the print dialog for a frame that has loaded. Returns an error if it cannot. */
export function printFrame(frame: HTMLIFrameElement | undefined): Error | undefined {
  const view = frame?.contentWindow
  if (!frame || !view) return failure('it has no document. Set src or srcdoc first')
  if (!frame.src && !frame.srcdoc) return failure('src is a javascript: URL')
  const [visit] = frame.contentDocument ? view.performance.getEntriesByType('navigation') : []
  const status = (visit as PerformanceNavigationTiming | undefined)?.responseStatus ?? 0
  if (status >= 400) return failure(`${frame.src} answered with status ${status}`)
  try {
    view.print()
    return undefined
  } catch (cause) {
    const problem = frame.contentDocument ? String(cause) : `${frame.src} is from another origin, or did not load`
    return failure(problem, cause)
  }
}
