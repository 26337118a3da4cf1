import { spawnSync } from 'node:child_process'
import { npmCommand } from '../../scripts/run.mjs'

// A child must not take itself for part of this test run, this npm script or a git hook's repository.
const INHERITED = /^(NODE_TEST_CONTEXT|npm_config_local_prefix|GIT_(DIR|WORK_TREE|INDEX_FILE))$/
export const childEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))

/** Runs a program in `cwd` and returns its output. If it fails, the error holds everything it printed. */
export function run(program, args, cwd) {
  const { status, error, stdout, stderr } =
    spawnSync(program, args, { cwd, env: childEnv, encoding: 'utf8', timeout: 600_000 })
  if (error) throw error
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}

export const node = (args, cwd) => run(process.execPath, args, cwd)
export const npm = (args, cwd) => run(...npmCommand(args), cwd)
