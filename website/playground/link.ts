// A link holds a program after its #: JSON, deflated with a checksum, in the URL-safe form of base64.
import { isProgram, type Program } from './program.js'

const PREFIX = '#code='
const MAX_LINK_LENGTH = 100_000
const MAX_PROGRAM_BYTES = 200_000
/** A stream inflates all of a piece before it can be stopped, and a piece can grow a thousandfold. */
const PIECE_BYTES = 512

const LIMITS = `A link may have ${MAX_LINK_LENGTH.toLocaleString('en')} characters, `
  + `and its program ${MAX_PROGRAM_BYTES / 1000} KB.`

/** Its message is written for the visitor. */
export class LinkError extends Error {}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0))
}

function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let start = 0
  return new ReadableStream({
    pull(controller) {
      if (start >= bytes.length) return controller.close()
      controller.enqueue(bytes.subarray(start, start + PIECE_BYTES))
      start += PIECE_BYTES
    },
  })
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, controller) {
      size += piece.length
      if (size > MAX_PROGRAM_BYTES) throw new LinkError(`The program in this link is too large. ${LIMITS}`)
      controller.enqueue(piece)
    },
  })
  const reader = inPieces(bytes).pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit).getReader()
  const decoder = new TextDecoder()
  let text = ''
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    text += decoder.decode(next.value, { stream: true })
  }
  return text
}

export async function hashOf(program: Program): Promise<string> {
  const tooLarge = new LinkError(`This program is too large for a link. ${LIMITS}`)
  const json = new Blob([JSON.stringify(program)])
  if (json.size > MAX_PROGRAM_BYTES) throw tooLarge
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer()
  const hash = PREFIX + toBase64Url(new Uint8Array(deflated))
  if (hash.length > MAX_LINK_LENGTH) throw tooLarge
  return hash
}

export async function programIn(hash: string): Promise<Program> {
  if (hash.length > MAX_LINK_LENGTH) throw new LinkError(`This link is too large to open. ${LIMITS}`)
  let content: unknown
  try {
    if (hash.startsWith(PREFIX)) content = JSON.parse(await inflate(fromBase64Url(hash.slice(PREFIX.length))))
  } catch (error) {
    if (error instanceof LinkError) throw error
  }
  if (isProgram(content)) return content
  throw new LinkError('This link is damaged, so its program cannot be read. Check that all of it was copied.')
}
