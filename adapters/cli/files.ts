import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

export interface Job {
  source: string
  target: string
  /** Anything else is copied as it is. */
  isPage: boolean
}

function addFolder(jobs: Job[], folder: string, target: string, out: string, ancestors: string[]): void {
  const real = realpathSync(folder)
  // A link may lead back to where it is.
  if (ancestors.includes(real)) return
  for (const name of readdirSync(folder).sort()) {
    const source = join(folder, name)
    if (name === 'node_modules' || name === '.git' || resolve(source) === out) continue
    if (statSync(source, { throwIfNoEntry: false })?.isDirectory()) {
      addFolder(jobs, source, join(target, name), out, [...ancestors, real])
    } else {
      jobs.push({ source, target: join(target, name), isPage: /\.html?$/i.test(name) })
    }
  }
}

/** A folder's files keep their paths within it, and a file that is named goes straight into `out`. */
export function planJobs(inputs: string[], out: string): Job[] {
  const jobs: Job[] = []
  for (const input of inputs) {
    const stats = statSync(input, { throwIfNoEntry: false })
    if (!stats) throw Error(`${input}: there is no such file or folder`)
    if (stats.isDirectory()) addFolder(jobs, input, out, resolve(out), [])
    else jobs.push({ source: input, target: join(out, basename(input)), isPage: true })
  }
  const sources = new Map<string, string>()
  for (const { source, target } of jobs) {
    const other = sources.get(target) ?? source
    if (resolve(other) !== resolve(source))
      throw Error(`${other} and ${source} would both be written to ${target}; name their folder instead`)
    sources.set(target, source)
  }
  return jobs
}

/** Writes `content`, or copies the file that it names, so that `target` is never seen half-written. */
export function writeWhole(target: string, content: Buffer | { copyOf: string }): void {
  const draft = `${target}.${process.pid}.tmp`
  mkdirSync(dirname(target), { recursive: true })
  try {
    if ('copyOf' in content) copyFileSync(content.copyOf, draft)
    else writeFileSync(draft, content)
    renameSync(draft, target)
  } finally {
    rmSync(draft, { force: true })
  }
}
