let onAsyncError: ((error: unknown) => void) | undefined

/** `listener` hears of errors that have no caller to catch them, before they go on to the page. */
export function listenForAsyncErrors(listener: typeof onAsyncError): void {
  onAsyncError = listener
}

export function reporting<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    onAsyncError?.(error)
    throw error
  }
}

export function setReportingTimeout(work: () => unknown, timeout?: number): ReturnType<typeof setTimeout> {
  return setTimeout(() => reporting(work), timeout)
}
