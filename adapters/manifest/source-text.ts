import { readFileSync } from 'node:fs'

export interface SourceText {
  text: string
  /** Where the first character that could not be decoded is, if there is one. */
  damagedAt?: number
}

/** Source code starts with ASCII, so a zero byte gives UTF-16 away even with no byte-order mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

export function readSource(file: string): SourceText {
  const bytes = readFileSync(file)
  const encoding = encodingOf(bytes)
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    const isUtf32 = text.slice(0, 2).includes('\0')
    return isUtf32 ? { text: text.replace(/[\0\uFEFF]/g, ''), damagedAt: 0 } : { text }
  } catch {
    const text = new TextDecoder(encoding).decode(bytes)
    return { text, damagedAt: text.indexOf('\uFFFD') }
  }
}
