/** The DOMs that test runners use have no `reportError`. */
export function reportUncaught(error: unknown): void {
  if (globalThis.reportError as unknown) reportError(error)
  else if (window.dispatchEvent(new ErrorEvent('error', { error, cancelable: true }))) console.error(error)
}
