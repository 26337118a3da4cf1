// The parser ends a <p> at a block, and with it any light-DOM element in between, whose view would then be torn out.
import type { Position } from './position.js'

const BLOCK = new Set(
  (
    'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul'
  ).split(' '),
)
const SHIELDS = new Set('button caption foreignObject marquee object td template th'.split(' '))

/** The position's `_paragraph` inside `tag`. */
export function paragraphInside(tag: string, at: Position): number | undefined {
  if (tag === 'p') return at._lightDepth
  return at._paragraph === undefined || SHIELDS.has(tag) || BLOCK.has(tag) ? undefined : at._paragraph
}

export function checkParagraph(tag: string, at: Position): void {
  if (at._element && at._paragraph !== undefined && at._paragraph < at._lightDepth && BLOCK.has(tag)) {
    throw Error(`elko: <${at._element._tag}> has no shadow root, so HTML cannot hold its <${tag}> inside a <p>`)
  }
}
