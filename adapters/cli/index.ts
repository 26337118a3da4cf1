#!/usr/bin/env node
/// <reference types="node" />
import { catalog } from './catalog.js'
import { create } from './create.js'
import { manifest } from './manifest.js'
import { prerender } from './prerender.js'
import { UsageError } from './usage-error.js'

const HELP = `Usage: elko <command> [options]

Commands:
  create      start a project: an element, or a plugin for the bindings
  catalog     serve or build a catalog of the project's stories
  manifest    write a manifest, types and editor data from the elements' sources
  prerender   render the elements in HTML files

Run "elko <command> --help" for its options.`

/** Each returns whether all went well. */
const COMMANDS = new Map<string | undefined, (args: string[]) => Promise<boolean>>([
  ['create', create],
  ['catalog', catalog],
  ['manifest', manifest],
  ['prerender', prerender],
])

async function run([name, ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name)
  if (name === '--help' || name === '-h') {
    console.log(HELP)
    return 0
  }
  try {
    if (!command) throw new UsageError(name ? `there is no command "${name}"` : 'a command is needed')
    return (await command(args)) ? 0 : 1
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException
    const isUsage = error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS')
    console.error(`elko: ${message.replace(/^elko: /, '')}`)
    if (isUsage) console.error(`Run "elko ${command ? `${name} ` : ''}--help" for the usage.`)
    return isUsage ? 2 : 1
  }
}

const status = await run(process.argv.slice(2))
// A user's module may have left a timer running. What has been written is sent first.
process.stdout.write('', () => process.stderr.write('', () => process.exit(status)))
