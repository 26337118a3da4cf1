// An opaque origin can fetch no module from a host without CORS headers, so each arrives as text and becomes a blob.
import { HTML_FILE, moduleName, stemOf } from '../program.js'
import type { FrameInput, RunningPlace } from '../protocol.js'

const STACK_PLACE = /((?:blob|about):[^\s()]+?):(\d+):(\d+)/g

const userFiles = new Map([['about:srcdoc', HTML_FILE]])

function urlOf(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))
}

export function addScript(type: string, text: string): void {
  const script = Object.assign(document.createElement('script'), { type, text })
  document.head.append(script)
}

export function installModules({ library, files }: FrameInput): void {
  const imports: Record<string, string> = {}
  for (const [name, code] of Object.entries(library.modules)) imports[name] = urlOf(code)
  for (const [name, module] of Object.entries(library.entries)) imports[name] = imports[module]
  for (const { name, code } of files) {
    const url = urlOf(code)
    imports[moduleName(stemOf(name))] = url
    userFiles.set(url, name)
  }
  addScript('importmap', JSON.stringify({ imports }))
}

/** This script is in the same document as the user's HTML, on its first line. */
export function placeAt(url: string, line: number, column: number): RunningPlace | undefined {
  const file = userFiles.get(url)
  return file && (file !== HTML_FILE || line > 1) ? { file, line, column } : undefined
}

/** The innermost call in the user's own code, on the way to where `error` was made. */
export function placeOf(error: unknown): RunningPlace | undefined {
  if (!(error instanceof Error)) return
  for (const [, url, line, column] of String(error.stack).matchAll(STACK_PLACE)) {
    const place = placeAt(url, Number(line), Number(column))
    if (place) return place
  }
}
