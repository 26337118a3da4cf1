// Reads a page in the encoding that it was saved in, and writes it back with its own bytes untouched.
import type { Stretch } from '../../src/server/output.js'

export interface DecodedPage {
  text: string
  encode(stretches: Stretch[]): Buffer
}

const BYTE_ORDER_MARKS: Record<string, string> = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' }
/** How far into a file its charset is looked for. */
const DECLARATION_RANGE = 65_536

export function encodingNamed(label: string): string {
  let name
  try {
    name = new TextDecoder(label).encoding
  } catch {
    throw Error(`the encoding "${label}" is unknown`)
  }
  // Its bytes mean different things at different times, so none can be moved or added.
  if (name === 'iso-2022-jp') throw Error('the encoding iso-2022-jp is not supported; save the file as UTF-8')
  return name
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, DECLARATION_RANGE).replace(/<!--.*?-->|<script\b.*?<\/script/gis, '')
  const metas = start.match(/<meta[\s/][^>]*>/gi) ?? []
  const declaring = metas.filter(
    (meta) => /http-equiv\s*=\s*["']?content-type/i.test(meta) || !/\scontent\s*=/i.test(meta),
  )
  const label =
    /charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(declaring.join())?.[1] ??
    /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1]
  const name = label && encodingNamed(label)
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return name?.startsWith('utf-16') ? 'utf-8' : name
}

// As a stream, because some releases of Node otherwise read windows-1252 as ISO 8859-1.
function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function unicodePage(bytes: Buffer, encoding: string, isAssumed: boolean): DecodedPage {
  const text = decode(bytes, encoding)
  const toBytes = (content: string): Buffer =>
    encoding === 'utf-8' ? Buffer.from(content)
    : encoding === 'utf-16le' ? Buffer.from(content, 'utf16le')
    : Buffer.from(content, 'utf16le').swap16()
  if (!toBytes(text).equals(bytes)) {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length
    throw Error(
      isAssumed ?
        `its encoding is ambiguous: it declares none, and line ${line} is not UTF-8. Add <meta charset>, or pass --encoding`
      : `line ${line} is not valid ${encoding}, the encoding that it is marked as. Correct the text or the declaration`,
    )
  }
  return {
    text,
    encode: (stretches) =>
      toBytes(stretches.map((each) => (typeof each === 'string' ? each : text.slice(...each))).join('')),
  }
}

const tables = new Map<string, Map<string, number[]>>()

/** By character, its bytes. The platform only decodes legacy encodings, so this asks it about each sequence. */
function tableFor(encoding: string): Map<string, number[]> {
  let table = tables.get(encoding)
  if (!table) {
    tables.set(encoding, (table = new Map()))
    const add = (...sequence: number[]): boolean => {
      const character = decode(Uint8Array.from(sequence), encoding)
      const isOne = character.length === 1 && character !== '\uFFFD'
      if (isOne && !table!.has(character)) table!.set(character, sequence)
      return isOne
    }
    for (let lead = 0x80; lead <= 0xff; lead++) {
      if (!add(lead)) for (let trail = 0x40; trail <= 0xfe; trail++) add(lead, trail)
    }
  }
  return table
}

/** Encodes new markup. A character that the encoding lacks is escaped, in the language that it stands in. */
function encodeLegacy(markup: string, encoding: string): Buffer {
  const binary = markup.split(/(<style\b.*?<\/style>|<script\b.*?<\/script>)/is).map((section) =>
    section.replace(/[^\0-\x7F]/gu, (character) => {
      const sequence = tableFor(encoding).get(character)
      const code = character.codePointAt(0)!.toString(16)
      if (sequence) return String.fromCharCode(...sequence)
      if (/^<style\b/i.test(section)) return `\\${code} `
      if (!/^<script\b/i.test(section)) return `&#x${code};`
      return character
        .split('')
        .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .join('')
    }),
  )
  return Buffer.from(binary.join(''), 'latin1')
}

/** Every stretch starts and ends by a "<" or a ">", and in these encodings no other character has those bytes in it. */
function legacyPage(bytes: Buffer, encoding: string): DecodedPage {
  const text = decode(bytes, encoding)
  const binary = bytes.toString('latin1')
  const brackets = (content: string): number[] => [
    -1,
    ...Array.from(content.matchAll(/[<>]/g), (match) => match.index),
    content.length,
  ]
  const [inText, inBytes] = [brackets(text), brackets(binary)]
  const indexes = new Map(inText.map((offset, index) => [offset, index]))
  const toByteOffset = (offset: number): number => {
    if (indexes.has(offset)) return inBytes[indexes.get(offset)!]!
    if (text[offset] === '/' && indexes.has(offset + 1)) return toByteOffset(offset + 1) - 1
    // Just after a bracket, or after the ASCII of a tag's name.
    let back = 1
    while (!indexes.has(offset - back)) back++
    return inBytes[indexes.get(offset - back)!]! + back
  }
  const toBytes = (each: Stretch): Buffer =>
    typeof each === 'string' ?
      encodeLegacy(each, encoding)
    : bytes.subarray(toByteOffset(each[0]), toByteOffset(each[1]))
  return { text, encode: (stretches) => Buffer.concat(stretches.map(toBytes)) }
}

/** `fallback` is the encoding of a file that has neither a byte-order mark nor a declaration. */
export function decodePage(bytes: Buffer, fallback: string | undefined): DecodedPage {
  const marked = BYTE_ORDER_MARKS[bytes.toString('hex', 0, 3)] ?? BYTE_ORDER_MARKS[bytes.toString('hex', 0, 2)]
  const looksWide = !marked && bytes.subarray(0, 2).includes(0)
  if (looksWide && !fallback?.startsWith('utf-16')) {
    const likely = bytes[0] ? 'utf-16le' : 'utf-16be'
    throw Error(
      `its encoding is ambiguous: it looks like UTF-16 with no byte-order mark. Add one, or pass --encoding ${likely}`,
    )
  }
  const known = marked ?? (looksWide ? fallback : (declaredEncoding(bytes) ?? fallback))
  const encoding = known ?? 'utf-8'
  return encoding.startsWith('utf-') ? unicodePage(bytes, encoding, !known) : legacyPage(bytes, encoding)
}
