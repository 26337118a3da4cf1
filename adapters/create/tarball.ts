// Packs the running copy of elko. `npm pack` would need npm, and some releases of it would run the build again,
// which an installed copy does not have.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { globSync } from 'tinyglobby'
import { ownFolder } from '../cli/own-package.js'

const BLOCK = 512
/** Where each field starts in a ustar header. */
const FIELDS = { name: 0, mode: 100, size: 124, time: 136, checksum: 148, type: 156, format: 257, folder: 345 }
/** The same for every file, so that the same elko gives the same bytes. Some tools refuse a time before 1980. */
const TIME = Date.UTC(2000, 0) / 1000

function octal(number: number, digits: number): string {
  return number.toString(8).padStart(digits, '0')
}

function header(path: string, size: number): Buffer {
  const block = Buffer.alloc(BLOCK)
  const slash = path.lastIndexOf('/')
  block.write(path.slice(0, slash), FIELDS.folder)
  block.write(path.slice(slash + 1), FIELDS.name)
  block.write(octal(0o644, 7), FIELDS.mode)
  block.write(octal(size, 11), FIELDS.size)
  block.write(octal(TIME, 11), FIELDS.time)
  block.write('0', FIELDS.type)
  block.write('ustar\x0000', FIELDS.format)
  // The sum counts its own field as spaces.
  block.write(' '.repeat(8), FIELDS.checksum)
  const sum = block.reduce((total, byte) => total + byte, 0)
  block.write(`${octal(sum, 6)}\0`, FIELDS.checksum)
  return block
}

function contentOf(path: string): Buffer {
  const content = readFileSync(join(ownFolder, path))
  if (path !== 'package.json') return content
  // They need the repository, and npm would ask the user to approve `prepare`.
  const { scripts: _, ...manifest } = JSON.parse(content.toString()) as Record<string, unknown>
  return Buffer.from(JSON.stringify(manifest, null, 2))
}

/** `patterns` are the `files` of its package.json. */
export function packOwnFiles(patterns: string[]): Buffer {
  const wanted = ['package.json', 'README.md', 'LICENSE', ...patterns]
  const paths = globSync(wanted, { cwd: ownFolder, ignore: ['**/node_modules/**'] }).sort()
  const blocks = paths.flatMap((path) => {
    const content = contentOf(path)
    const padding = Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK)
    return [header(`package/${path}`, content.length), content, padding]
  })
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]))
}
