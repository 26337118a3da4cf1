import { existsSync, statSync } from 'node:fs'
import { parseArgs } from 'node:util'
import type { BuiltPath } from '../manifest/built-paths.js'
import { writeWhole } from './files.js'
import { UsageError } from './usage-error.js'

const HELP = `Usage: elko manifest [files, folders or globs] [--out <folder>] [--built <source>=<built>]

Reads the elements in TypeScript or JavaScript sources, without running them, and writes:
  custom-elements.json           the Custom Elements Manifest
  custom-elements.d.ts           types for the DOM, and for elko's JSX, React and Vue
  vscode.html-custom-data.json   completion in HTML
  vscode.css-custom-data.json    completion in CSS

With no files, it reads the current folder's sources, except for tests, stories and build output.
A glob that starts with ! leaves files out.

Options:
  --out <folder>             where to write (default: the current folder)
  --built <source>=<built>   name the built files in place of the sources; may be repeated
                             src=dist for a folder, src=dist/index.js for a bundle
  -h, --help                 show this

The exit status is 1 if a definition could not be read, and 2 for a wrong command line.`

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

function builtPath(option: string): BuiltPath {
  const [source, built, ...rest] = option.split('=')
  if (!source || !built || rest.length)
    throw new UsageError(`--built needs <source>=<built>, such as src=dist, not "${option}"`)
  if (!existsSync(source)) throw new UsageError(`--built names "${source}", which does not exist`)
  return [source, built]
}

export async function manifest(args: string[]): Promise<boolean> {
  const {
    values: { out = '.', built = [], help },
    positionals,
  } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      built: { type: 'string', multiple: true },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (help) {
    console.log(HELP)
    return true
  }
  if (!out || statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`--out needs a folder, not "${out}"`)
  }
  const builtPaths = built.map(builtPath)
  // Only now, because it loads TypeScript.
  const { generate } = await import('../manifest/index.js')
  const { sourceCount, elementCount, report, files } = generate(positionals, out, builtPaths)
  for (const line of report.lines) console.error(`elko: ${line}`)
  if (!elementCount) {
    throw Error(`no element was read from ${count(sourceCount, 'source file')}, so nothing was written`)
  }
  for (const [path, text] of files) writeWhole(path, Buffer.from(text))
  const caveat = report.hasErrors ? ', without what could not be read' : ''
  console.log(`Wrote ${count(elementCount, 'element')}${caveat}: ${[...files.keys()].join(', ')}`)
  return !report.hasErrors
}
