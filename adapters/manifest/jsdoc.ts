// Reads comments as text. TypeScript's own parser ends a description at any " @", and rewrites links.
import type TS from 'typescript'
import { isWrapper, ts } from './compiler.js'

export interface Comment {
  description: string
  tags: { name: string; text: string }[]
}

/** What follows a tag such as `@cssprop {<color>} [--accent=teal] - The highlight.` */
export interface NamedTag {
  name: string
  description?: string
  type?: string
  default?: string
}

const CODE = /```[^]*?```|`[^`\n]*`/.source
/** A tag starts a line, unless it is one of ours. */
const TAG_START = /(?:^[ \t]*@(\w+)|(?<=\s)@(slot|css\w+|deprecated|fires|ignore|summary))(?!\S)/.source
/** Code is matched only to be passed over. */
const TAG = RegExp(`${CODE}|${TAG_START}`, 'gm')

const TYPE = /\{(.*?)\}(?!\S)\s*/.source
const NAME_AND_DEFAULT = /\[([^\]=]*)(?:=(.*?))?\](?!\S)/.source
const DASH = /[-–—:](?!\S)/.source
const NAMED = RegExp(`^(?:${TYPE})?(?:${NAME_AND_DEFAULT}|(?!${DASH})(\\S*))?\\s*(?:${DASH})?([^]*)`)

function parse(source: string): Comment {
  const text = source.slice(3, -2).replace(/\r\n?/g, '\n').replace(/\n[ \t]*(?:\* ?)?/g, '\n').replace(/[ \t]+$/gm, '')
  const starts = [...text.matchAll(TAG)].filter((match) => match[1] ?? match[2])
  return {
    description: text.slice(0, starts[0]?.index).trim(),
    tags: starts.map((match, index) => ({
      name: (match[1] ?? match[2])!.toLowerCase(),
      text: text.slice(match.index + match[0].length, starts[index + 1]?.index).trim(),
    })),
  }
}

function ownComment(node: TS.Node): Comment | undefined {
  const { text } = node.getSourceFile()
  // To TypeScript, a comment on the line of what came before trails that, even if the node is on that line too.
  const inline = ts.getTrailingCommentRanges(text, node.pos) ?? []
  const isOnThatLine = ({ end }: TS.CommentRange): boolean => !text.slice(end, node.getStart()).includes('\n')
  return [...inline.filter(isOnThatLine), ...(ts.getLeadingCommentRanges(text, node.pos) ?? [])]
    .map(({ pos, end }) => text.slice(pos, end))
    .filter((comment) => /^\/\*\*[^/]/.test(comment))
    .map(parse)
    .at(-1)
}

function takesComment({ parent }: TS.Node): boolean {
  return isWrapper(parent) || ts.isVariableDeclaration(parent) || ts.isVariableDeclarationList(parent) ||
    ts.isVariableStatement(parent) || ts.isExpressionStatement(parent) || ts.isExportAssignment(parent) ||
    ts.isPropertyAssignment(parent) || ts.isReturnStatement(parent) || ts.isIfStatement(parent) ||
    ts.isBinaryExpression(parent)
}

function commentAbove(node: TS.Node): Comment | undefined {
  return ownComment(node) ?? (node.parent && takesComment(node) ? commentAbove(node.parent) : undefined)
}

/** The comments on these nodes, or on the statements that they make up, as one. The first description wins. */
export function commentOn(...nodes: (TS.Node | undefined)[]): Comment {
  const comments = nodes.flatMap((node) => (node && commentAbove(node)) ?? [])
  return {
    description: comments.find((comment) => comment.description)?.description ?? '',
    tags: comments.flatMap((comment) => comment.tags),
  }
}

export function tagText({ tags }: Comment, ...names: string[]): string | undefined {
  return tags.find((tag) => names.includes(tag.name))?.text
}

export function namedTags({ tags }: Comment, ...names: string[]): NamedTag[] {
  const found = new Map<string, NamedTag>()
  for (const { text } of tags.filter((tag) => names.includes(tag.name))) {
    const [, type, bracketed, fallback, bare = '', description] = NAMED.exec(text)!
    const name = (bracketed ?? bare.replace(/:$/, '')).trim()
    if (!found.has(name)) {
      found.set(name, { name, type, default: fallback, description: description!.trim() || undefined })
    }
  }
  return [...found.values()]
}
