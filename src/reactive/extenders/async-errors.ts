let onAsyncError: ((error: unknown) => boolean | void) | undefined

/** `listener` hears of errors that have no caller to catch them. They go on to the page unless it returns true. */
export function listenForAsyncErrors(listener: typeof onAsyncError): void {
  onAsyncError = listener
}

export function reporting<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (onAsyncError?.(error) === true) return undefined as Result
    throw error
  }
}

export function setReportingTimeout(work: () => unknown, timeout?: number): ReturnType<typeof setTimeout> {
  return setTimeout(() => reporting(work), timeout)
}
