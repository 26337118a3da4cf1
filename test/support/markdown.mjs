const FENCE = /^( *)(`{3,}|~{3,})([^\n`]*)\n([^]*?)^ *\2[`~]* *$/gm

/** The fenced blocks of a page. `adjacent` says that only white space parts a block from the one before. */
export function fencedBlocks(markdown) {
  const text = markdown.replaceAll('\r\n', '\n')
  let end = 0
  return [...text.matchAll(FENCE)].map(({ 0: whole, 1: indent, 3: info, 4: code, index }) => {
    const [language, ...words] = info.trim().split(/\s+/)
    const adjacent = end > 0 && !text.slice(end, index).trim()
    end = index + whole.length
    const line = text.slice(0, index).split('\n').length
    return { language, words, line, adjacent, code: code.replace(new RegExp(`^${indent}`, 'gm'), '') }
  })
}

/** A page without its fenced blocks. */
export const prose = markdown => markdown.replaceAll('\r\n', '\n').replace(FENCE, '')
