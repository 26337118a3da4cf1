import { neededModules } from './needed-modules.js'
import type { Compiled, FrameInput, Library } from './protocol.js'

/** The code of frame/main.ts, on one line. The build puts it in. */
declare const FRAME_SCRIPT: string

/** The program may run any code, and load nothing: neither from this site nor from any other. */
const POLICY = "default-src data: blob: 'unsafe-inline' 'unsafe-eval'; form-action 'none'"

const STYLES = 'body { margin: 1rem; font-family: system-ui, sans-serif; line-height: 1.5 } '
  + 'body:empty::before { content: "This program puts nothing on the page. See the console."; opacity: 0.7 }'

/** All that comes before the user's HTML is on the first line. */
export const LINES_BEFORE_HTML = 1

export function frameDocument({ files, html }: Compiled, library: Library): string {
  const input: FrameInput = {
    library: neededModules(html + files.map(({ code }) => code).join('\n'), library),
    files: files.map(({ name, code }) => ({ name, code })),
  }
  const json = JSON.stringify(input).replace(/[<\u2028\u2029]/g, (character) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return '<!doctype html><html lang="en">'
    + `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`
    // Relative addresses would otherwise be those of the page around the frame.
    + '<base href="about:srcdoc"><meta name="color-scheme" content="light dark">'
    + `<title>Result</title><style>${STYLES}</style>`
    + `<script type="application/json">${json}</script><script>${FRAME_SCRIPT}</script>\n<body>${html}`
}
