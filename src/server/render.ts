import { DISPOSED } from '../reactive/kernel/flags.js'
import { Owner } from '../reactive/kernel/owner.js'
import { asBranch } from '../view/branch.js'
import type { ComponentClass, FunctionComponent, View } from '../view/description.js'
import { onServer } from './on-server.js'
import type { RenderOptions } from './options.js'
import { Output, type Part, type Stretch } from './output.js'
import { startOfRender } from './position.js'
import { Writer } from './writer.js'

type Renderable = View | FunctionComponent | ComponentClass

/** Takes the next of the `remaining` parts, which are last first, after writing those that had to wait. */
export async function nextStretch(remaining: Part[], owner: Owner): Promise<Stretch | undefined> {
  for (let part; (part = remaining.pop()) !== undefined; ) {
    if (typeof part === 'string' || Array.isArray(part)) {
      if (part) return part
      continue
    }
    if (part._ready) await part._ready
    if (owner._flags & DISPOSED) break
    const [later, output] = [part, new Output()]
    onServer(() => later._write(output))
    remaining.push(output._text)
    for (const next of output._parts.reverse()) remaining.push(next)
  }
  return undefined
}

/** Renders a view to markup at once. A promise in it shows nothing, and a resource is loading, until the browser has it. */
export function renderToString(view: Renderable, options?: RenderOptions): string {
  const [output, owner] = [new Output(), new Owner()]
  try {
    onServer(() => new Writer(output, startOfRender(options, false))._walk(asBranch(view as View), owner))
    return [...output._parts, output._text].join('')
  } finally {
    owner.dispose()
  }
}

/** Renders a view as UTF-8, in order, waiting for its promises and resources. It renders only a little ahead of its reader. */
export function renderToStream(view: Renderable, options?: RenderOptions): ReadableStream<Uint8Array> {
  const owner = new Owner()
  const encoder = new TextEncoder()
  /** What is still to be sent, last first. */
  const remaining: Part[] = [
    { _write: (output) => new Writer(output, startOfRender(options, true))._walk(asBranch(view as View), owner) },
  ]

  function finish(): void {
    remaining.length = 0
    owner.dispose()
  }

  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const text = (await nextStretch(remaining, owner)) as string | undefined
          // Cancelled meanwhile.
          if (owner._flags & DISPOSED) return
          if (text) controller.enqueue(encoder.encode(text))
          if (!remaining.length) {
            finish()
            controller.close()
          }
        } catch (error) {
          finish()
          throw error
        }
      },
      cancel: finish,
    },
    // Nothing is rendered until it is asked for, so a stream that is never read has nothing to dispose.
    { highWaterMark: 0 },
  )
}
