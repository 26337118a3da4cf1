// A frame fires no event for an answer that leaves it empty, so the address has to be asked what it answers.

const SAVED_TYPE = /^(application\/|text\/(csv|tab-separated-values|calendar|rtf|x?-?vcard))/
const SHOWN_TYPE = /(xml|json|javascript)$/

function isDownload(headers: Headers): boolean {
  const [disposition, type] = ['content-disposition', 'content-type']
    .map((name) => headers.get(name)?.split(';')[0]!.trim().toLowerCase() ?? '') as [string, string]
  if (disposition === 'attachment') return true
  if (type === 'application/pdf') return navigator.pdfViewerEnabled === false
  return SAVED_TYPE.test(type) && !SHOWN_TYPE.test(type)
}

/** Why `frame` will never have a document to print, or `undefined` if it may only be slow. `signal` ends the asking. */
export async function whyNoDocument(frame: HTMLIFrameElement, signal: AbortSignal): Promise<string | undefined> {
  const { src, contentDocument, ownerDocument: { defaultView } } = frame
  if (!src || contentDocument?.URL !== 'about:blank') return undefined
  const ask = (method: string): Promise<Response> => fetch(src, { method, signal, mode: 'no-cors' })
  try {
    if (new URL(src).origin !== defaultView!.origin) return 'is from another origin'
    const head = src.startsWith('blob:') ? undefined : await ask('HEAD')
    // Some servers refuse HEAD.
    const { type, ok, status, headers } = head && head.status < 400 ? head : await ask('GET')
    if (type === 'opaque') return 'leads to another origin'
    if (status === 204 || status === 205) return `answered with status ${status}`
    return ok && isDownload(headers) ? 'is a download' : undefined
  } catch {
    // The page's policy may allow the frame and forbid this request.
    return undefined
  }
}
