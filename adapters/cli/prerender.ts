import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import type { RenderOptions } from '../../src/server/options.js'
import { expandPage, MAX_PAGE_LENGTH } from '../../src/server/page.js'
import { serverRegistry } from '../../src/view/params/definition.js'
import { decodePage, encodingNamed } from './encoding.js'
import { type Job, planJobs, writeWhole } from './files.js'
import { UsageError } from './usage-error.js'

const HELP = `Usage: elko prerender <files or folders> --elements <module> --out <folder>

Renders the elements in HTML files, and leaves every other byte as it is.
In a folder, .html and .htm files are rendered and the rest are copied.

Options:
  --elements <module>   a JavaScript module that defines the elements; may be repeated
  --out <folder>        where to write; it may be the input folder
  --encoding <name>     for files with no byte-order mark and no <meta charset> (default: UTF-8)
  --styles-url <url>    link to styles instead of repeating them: they are written to
                        <folder>/elko-styles, which must be served at this address
  -h, --help            show this

The exit status is 1 if a file or a component failed, and 2 for a wrong command line.`

const PROGRESS_INTERVAL = 1000

function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error).replace(/^elko: /, '')
}

async function loadElements(modules: string[]): Promise<void> {
  for (const module of modules) {
    try {
      await import(pathToFileURL(resolve(module)).href)
    } catch (error) {
      const hint =
        /\.(tsx?|jsx)$/.test(module) ? '. Node runs JavaScript, so compile it first'
        : error instanceof ReferenceError ? '. It must load without a DOM; if it is a bundle, leave elko out of it'
        : ''
      throw Error(`${module} could not be loaded: ${messageOf(error)}${hint}`, { cause: error })
    }
  }
  if (!serverRegistry.size) {
    throw Error(
      `${modules.join(', ')} defined no elements. If it is a bundle, leave elko out of it, so that it uses this copy`,
    )
  }
}

/** Writes each sheet once, under a name that changes with its content. */
function linkStyles(url: string, out: string): RenderOptions['stylesheet'] {
  const written = new Set<string>()
  return (tag, css) => {
    const name = `${tag}.${createHash('sha256').update(css).digest('hex').slice(0, 10)}.css`
    // The mark keeps the sheet from being read in the page's encoding.
    if (!written.has(name))
      writeWhole(join(out, 'elko-styles', name), Buffer.from(/[^\0-\x7F]/.test(css) ? `\uFEFF${css}` : css))
    written.add(name)
    return `${url.replace(/\/$/, '')}/${encodeURIComponent(name)}`
  }
}

async function runJob(
  { source, target, isPage }: Job,
  encoding: string | undefined,
  options: RenderOptions,
): Promise<void> {
  const stats = statSync(source)
  if (!stats.isFile()) throw Error('it is not a regular file')
  if (!isPage) return resolve(source) === resolve(target) ? undefined : writeWhole(target, { copyOf: source })
  if (stats.size > MAX_PAGE_LENGTH) throw Error(`it is over the limit of ${MAX_PAGE_LENGTH / 2 ** 20} MiB`)
  const page = decodePage(readFileSync(source), encoding)
  writeWhole(target, page.encode(await expandPage(page.text, options)))
}

/** With nothing else to do, Node would exit without a word while `work` waits for a promise that never settles. */
function unlessStuck(work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // In a task, which keeps the process alive for the files after this one.
    const giveUp = (): unknown => setImmediate(reject, Error('a load or a promise in a view never settles'))
    process.once('beforeExit', giveUp)
    work.then(resolve, reject).finally(() => process.off('beforeExit', giveUp))
  })
}

export async function prerender(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      elements: { type: 'string', multiple: true },
      out: { type: 'string' },
      encoding: { type: 'string' },
      'styles-url': { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) {
    console.log(HELP)
    return true
  }
  if (!positionals.length) throw new UsageError('prerender needs a file or a folder')
  if (!values.elements) throw new UsageError('prerender needs --elements <module>')
  if (!values.out) throw new UsageError('prerender needs --out <folder>')
  const encoding = values.encoding && encodingNamed(values.encoding)
  const jobs = planJobs(positionals, values.out)
  const pages = jobs.filter((job) => job.isPage).length
  if (!pages) throw Error(`there are no .html or .htm files in ${positionals.join(', ')}`)
  await loadElements(values.elements)

  const stylesheet = values['styles-url'] ? linkStyles(values['styles-url'], values.out) : undefined
  const failed = new Set<Job>()
  let lastProgress = Date.now()
  const { warn } = console
  for (const [index, job] of jobs.entries()) {
    // A warning, such as that of a bad attribute, is no use without its file.
    console.warn = (...values: unknown[]) => warn('%s:', job.source, ...values)
    const onError = (error: unknown, tag?: string): void => {
      failed.add(job)
      console.error(
        `elko: ${job.source}: ${tag ? `<${tag}> failed, and is left for the client to try again: ` : ''}${messageOf(error)}`,
      )
    }
    try {
      await unlessStuck(runJob(job, encoding, { onError, stylesheet }))
    } catch (error) {
      onError(error)
    }
    if (Date.now() - lastProgress >= PROGRESS_INTERVAL) {
      lastProgress = Date.now()
      console.error(`${index + 1} of ${jobs.length} files`)
    }
  }
  console.log(
    failed.size ?
      `${failed.size} of ${jobs.length} files had errors.`
    : `Rendered ${pages} ${pages === 1 ? 'page' : 'pages'} to ${values.out}.`,
  )
  return !failed.size
}
