import { fencedBlocks } from '../support/markdown.mjs'

const EXTENSIONS = new Map(Object.entries({
  ts: 'ts', typescript: 'ts', tsx: 'tsx', js: 'js', javascript: 'js', jsx: 'jsx',
}))

/** The examples on a page. Each gets a `file`, in a folder that the page has to itself. */
export function examplesOf({ path, text }) {
  const blocks = fencedBlocks(text)
  const taken = new Set()
  return blocks.flatMap(({ language, words, line, code }, index) => {
    const extension = EXTENSIONS.get(language)
    if (!extension) return []
    const title = `${path}:${line}`
    const unknown = words.find(word => word !== 'node' && !/^file=[\w-][\w./-]*\.[jt]sx?$/.test(word))
    if (unknown) throw new Error(`${title}: a fence may say "node" and "file=<name>", but not "${unknown}".`)
    const name = words.find(word => word.startsWith('file='))?.slice('file='.length) ?? `line-${line}.${extension}`
    const stem = `${path}/${name.replace(/\.\w+$/, '')}`
    if (taken.has(stem)) throw new Error(`${title}: an earlier block is also ${name}.`)
    taken.add(stem)
    const next = blocks[index + 1]
    return {
      title,
      stem,
      file: `${path}/${name}`,
      // Padded, so that a line number in any error is the page's own.
      code: '\n'.repeat(line) + code,
      inNode: words.includes('node'),
      html: next?.language === 'html' && next.adjacent ? next.code : '',
    }
  })
}
