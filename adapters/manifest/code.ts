// Puts users' names and text into generated TypeScript, where they must stay names and text.
import type { Documented } from './model.js'

export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`)
}

export function propertyKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && name !== 'new' ? name : quote(name)
}

/** Ends in a line break, unless it is empty. */
export function docComment({ description, summary, deprecated }: Documented): string {
  const notice = deprecated && `@deprecated ${deprecated === true ? '' : deprecated}`.trim()
  const text = [description ?? summary, notice].filter(Boolean).join('\n')
  const lines = text.replaceAll('*/', '*\\/').replaceAll('@ts-', '\\@ts-').split('\n')
  if (lines.length === 1) return text && `/** ${lines[0]} */\n`
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}

export function block(members: string[]): string {
  return members.length ? `{\n${members.join('\n').replace(/^(?=.)/gm, '  ')}\n}` : '{}'
}
