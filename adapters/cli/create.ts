import { relative } from 'node:path'
import { parseArgs } from 'node:util'
import { projectFiles } from '../create/project.js'
import { writeNewFiles } from '../create/write.js'
import { UsageError } from './usage-error.js'

const HELP = `Usage: elko create <folder> [--plugin]

Writes a project with an element, its story and its test, a dev server, and a build for a script tag and for npm.
The package and the tag are named after the folder. The project gets a copy of this elko, in vendor.

The folder may hold other files. If any file would be overwritten, nothing is written.

Options:
  --plugin     write a plugin for the bindings, with its test
  -h, --help   show this

The exit status is 1 if the project could not be written, and 2 for a wrong command line.`

/** As a shell needs it. */
function quoted(path: string): string {
  if (/^[\w@./][\w@./-]*$/.test(path)) return path
  if (process.platform === 'win32') return `"${path}"`
  return `'${path.replace(/^-/, './-').replaceAll("'", "'\\''")}'`
}

export async function create(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { plugin: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  })
  if (values.help) {
    console.log(HELP)
    return true
  }
  const [folder, ...others] = positionals
  if (!folder?.trim()) throw new UsageError('create needs a folder, such as my-widget, or . for this one')
  if (others.length) throw new UsageError('create takes one folder; put a name that has spaces in quotes')

  const { packageName, files } = projectFiles(folder, values.plugin ? 'plugin' : 'element')
  writeNewFiles(folder, files)
  const enter = relative('.', folder) ? [`cd ${quoted(folder)}`] : []
  const steps = [...enter, 'npm install', values.plugin ? 'npm test' : 'npm start']
  console.log(`Created ${packageName} in ${folder}. Next:\n\n${steps.map((step) => `  ${step}\n`).join('')}`)
  return true
}
