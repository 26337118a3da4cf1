// The compiler and the library are large, so they are files of their own, fetched while the editors are drawn.
import type { Program } from './program.js'
import type { Compiled, CompileRequest, Library } from './protocol.js'

/** After this long, a compiler that is still busy gives way to the next program. */
const PATIENCE_MS = 10_000

const startWorker = (): Worker => new Worker(new URL('compiler.js', import.meta.url))

let worker: Worker | undefined = startWorker()
let busySince: number | undefined
let library: Promise<Library> | undefined

async function fetchLibrary(): Promise<Library> {
  try {
    return await (await fetch(new URL('library.json', import.meta.url))).json()
  } catch {
    library = undefined
    throw Error('elko could not be loaded. Check your connection, and run the program again.')
  }
}

export function loadLibrary(): Promise<Library> {
  library ??= fetchLibrary()
  return library
}

function dropWorker(): void {
  worker?.terminate()
  worker = undefined
  busySince = undefined
}

worker.addEventListener('error', dropWorker)

export function compile(program: Program, { entries }: Library): Promise<Compiled> {
  if (busySince && Date.now() - busySince > PATIENCE_MS) dropWorker()
  busySince ??= Date.now()
  const compiler = worker ?? startWorker()
  worker = compiler
  const { port1, port2 } = new MessageChannel()
  compiler.postMessage({ program, importable: Object.keys(entries) } satisfies CompileRequest, [port2])
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      busySince = undefined
      port1.close()
      resolve(data)
    }
    compiler.onerror = () => {
      dropWorker()
      reject(Error('The compiler could not be loaded. Check your connection, and run the program again.'))
    }
  })
}
