// Where the frame shares a thread with the page, only the program itself can end a loop that never would.
import ts from 'typescript'
import { GUARD } from '../protocol.js'
import { applyRules, around, type Edit, parse } from './edits.js'

/** Optional, because a function's text may be run in a worker, which has no guard. */
const CALL = `globalThis.${GUARD}?.()`
const SCRIPT_OR_TAG = /(<script(?=[\s>])[^<>]*>)([^]*?)(?=<\/script|$)|<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi
const ATTRIBUTE = /(?<=\s)([^\s="']+\s*=\s*)(["'])([^]*?)\2/g
const SCRIPT_TYPE = /\stype\s*=\s*["']?([^\s"'>]+)/i

/** Functions are guarded as well as loops, because a chain of promises or a recursion can be as endless. */
export function guard(node: ts.Node): Edit | undefined {
  const { parent } = node
  if (!parent) return
  if (ts.isIterationStatement(parent, false) && parent.statement === node) return around(node, `{${CALL};`, '}')
  if (!ts.isFunctionLike(parent) || !('body' in parent) || parent.body !== node) return
  if (!ts.isBlock(node)) return around(node, `(${CALL}, `, ')')
  const inside = node.getStart() + 1
  return { start: inside, end: inside, before: `${CALL};` }
}

function withGuards(code: string): string {
  return applyRules(parse('script.js', code), [guard])
}

/** Code with a character reference cannot be parsed as it stands, so it is left alone. */
function withGuardedHandlers(tag: string): string {
  return tag.replace(ATTRIBUTE, (whole, name: string, quote: string, code: string) =>
    (/^on/i.test(name) && !/&#?\w+;/.test(code) ? name + quote + withGuards(code) + quote : whole))
}

export function withGuardedScripts(html: string): string {
  return html.replace(SCRIPT_OR_TAG, (whole, tag?: string, code = '') => {
    if (!tag) return withGuardedHandlers(whole)
    const isJavaScript = /^module$|javascript$/i.test(SCRIPT_TYPE.exec(tag)?.[1] ?? 'module')
    return isJavaScript ? tag + withGuards(code) : whole
  })
}
