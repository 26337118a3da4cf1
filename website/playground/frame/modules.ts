// An opaque origin can fetch no module from a host without CORS headers, so each arrives as text and becomes a blob.
import { HTML_FILE, moduleName, stemOf } from '../program.js'
import type { FrameInput, RunningPlace } from '../protocol.js'

const STACK_PLACE = /((?:blob|about|data):[^\s()]+?):(\d+):(\d+)/g

const userFiles = new Map([['about:srcdoc', HTML_FILE]])

/** What stacks call a module. In an opaque origin WebKit hides the errors of any script but one at a data: address. */
function sourceUrlOf(name: string): string {
  return `data:,${name}`
}

function urlOf(name: string, code: string): string {
  return URL.createObjectURL(new Blob([code, `\n//# sourceURL=${sourceUrlOf(name)}`], { type: 'text/javascript' }))
}

function addScript(properties: Partial<HTMLScriptElement>): void {
  document.head.append(Object.assign(document.createElement('script'), properties))
}

export function installModules({ library, files }: FrameInput): void {
  const imports: Record<string, string> = {}
  for (const [name, code] of Object.entries(library.modules)) imports[name] = urlOf(name, code)
  for (const [name, module] of Object.entries(library.entries)) imports[name] = imports[module]
  for (const { name, code } of files) {
    const url = urlOf(name, code)
    imports[moduleName(stemOf(name))] = url
    userFiles.set(url, name).set(sourceUrlOf(name), name)
  }
  addScript({ type: 'importmap', text: JSON.stringify({ imports }) })
}

/** A script element reports an error with its line, even one that has no stack. The import tells when it is over. */
export async function runFile(name: string): Promise<void> {
  const module = moduleName(stemOf(name))
  const src = urlOf('@start', `import ${JSON.stringify(module)}`)
  await new Promise((resolve) => addScript({ type: 'module', src, onload: resolve, onerror: resolve }))
  await import(module)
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
