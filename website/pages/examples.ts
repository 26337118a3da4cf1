import { hashOf } from '../playground/link.js'
import { importedStem, type Program, type SourceFile, stemOf } from '../playground/program.js'
import type { DocSource, Example } from './sources.js'

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g

function fileOf({ file, code }: Example, page: DocSource): SourceFile {
  const name = file.slice(page.path.length + 1).replace(/^line-\d+(?=\.)/, 'main')
  return { name, code: code.replace(/^\n+/, '') }
}

/** The example, with the blocks of its page that it imports, and those that they import. */
export function programOf(example: Example, page: DocSource): Program {
  const blocks = page.examples.map((each) => ({ example: each, file: fileOf(each, page) }))
  const named = blocks.filter((block) => block.example.file.endsWith(`/${block.file.name}`))
  const entry = blocks.find((block) => block.example === example)!
  const files = new Set([entry.file])
  for (const { name, code } of files) {
    for (const [, specifier] of code.matchAll(RELATIVE_IMPORT)) {
      const imported = named.find(({ file }) => stemOf(file.name) === importedStem(specifier, name))
      if (imported) files.add(imported.file)
    }
  }
  // A block with no name is called main, unless it imports one that is.
  const [first, ...others] = files
  const isTaken = others.some(({ name }) => stemOf(name) === stemOf(first.name))
  return { files: [isTaken ? { ...first, name: `run-${first.name}` } : first, ...others], html: example.html }
}

/** The playground's address for each browser example of a page, by the example's title. */
export async function playgroundAddresses(page: DocSource): Promise<Map<string, string>> {
  const addresses = new Map<string, string>()
  for (const example of page.examples) {
    if (!example.inNode) addresses.set(example.title, `playground/${await hashOf(programOf(example, page))}`)
  }
  return addresses
}
