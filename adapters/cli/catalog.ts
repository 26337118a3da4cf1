import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { openProject } from '../catalog/project.js'
import { serve } from '../catalog/server.js'
import { makeSite } from '../catalog/site.js'
import { checkOutFolder, writeSite } from '../catalog/write.js'
import { UsageError } from './usage-error.js'

const HELP = `Usage: elko catalog [files, folders or globs] [--port <number> | --out <folder>]

Serves a catalog of this project's stories on loopback, and reloads it when a file changes.
With no files, it shows every *.stories.ts, .tsx, .js or .jsx under the current folder.
A glob that starts with ! leaves files out.

It bundles with the project's Vite, and its plugins, or else with the project's esbuild.

Options:
  --out <folder>    write a static site in place of serving; the folder must be new, empty or an earlier catalog
  --port <number>   the port to listen on (default: 6007, or any free one)
  --home <url>      add a link to this address, named Home
  --config <file>   the Vite config to use in place of the project's
  --compiler        compile JSX with elko/compiler, where no Vite config does
  -h, --help        show this

The exit status is 1 if a story could not be built, and 2 for a wrong command line.`

const MAX_PORT = 65_535
const GLOB = /^!|[*?[{(]/

function portIn(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text)
  throw new UsageError(`--port needs a number up to ${MAX_PORT}, not "${text}"`)
}

export async function catalog(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      port: { type: 'string' },
      home: { type: 'string' },
      config: { type: 'string' },
      compiler: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  const { out, port, home, config, compiler = false, help } = values
  if (help) {
    console.log(HELP)
    return true
  }
  if (out === '') throw new UsageError('--out needs a folder')
  if (out && port !== undefined) throw new UsageError('--out writes files and serves nothing, so it takes no --port')
  if (home && !URL.canParse(home, 'http://localhost')) throw new UsageError(`--home needs an address, not "${home}"`)
  const portNumber = port === undefined ? undefined : portIn(port)
  const missing = positionals.find((path) => !GLOB.test(path) && !existsSync(path))
  if (missing) throw Error(`${missing}: there is no such file or folder`)
  if (out) checkOutFolder(out)

  const project = await openProject({ patterns: positionals, isServed: !out, home, config, compiler })
  if (!out) {
    await serve(project, portNumber)
    return true
  }
  const site = await makeSite(project)
  for (const problem of site.problems) console.error(`elko: ${problem}`)
  if (!site.storyCount) throw Error('there is no story to show, so nothing was written')
  writeSite(out, site.files)
  console.log(`The catalog is in ${out}${site.brokenCount ? ', without the stories that could not be built' : ''}`)
  return !site.brokenCount
}
