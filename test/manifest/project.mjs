import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Ajv from 'ajv'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { childEnv } from '../support/processes.mjs'

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))
const schema = readJson(root, 'node_modules/custom-elements-manifest/schema.json')
const validate = new Ajv({ allowUnionTypes: true }).compile(schema)

export function assertValid(manifest) {
  assert.ok(validate(manifest), JSON.stringify(validate.errors))
}

/** A user's project. A file may be a Buffer, and `packages` says by name which folder is installed. */
export function project(files, packages = { elko: root }) {
  const folder = tempFolder()
  for (const [path, content] of Object.entries(files)) {
    writeFiles(folder, { [path]: Buffer.isBuffer(content) ? '' : content })
    if (Buffer.isBuffer(content)) writeFileSync(join(folder, path), content)
  }
  for (const [name, target] of Object.entries(packages)) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true })
    symlinkSync(target, join(folder, 'node_modules', name), 'junction')
  }
  return folder
}

/** Runs `elko manifest` in `cwd`, and checks what it writes against the schema. */
export function runManifest(cwd, ...args) {
  ensureBuilt()
  const command = [join(root, 'dist/production/adapters/cli/index.js'), 'manifest', ...args]
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, env: childEnv, encoding: 'utf8' })
  const out = join(cwd, args.includes('--out') ? args[args.indexOf('--out') + 1] : '.')
  const manifest = existsSync(join(out, 'custom-elements.json')) ? readJson(out, 'custom-elements.json') : undefined
  if (manifest) assertValid(manifest)
  const declarations = manifest?.modules.flatMap(module => module.declarations) ?? []
  return {
    status, stdout, stderr, manifest, declarations,
    tags: declarations.flatMap(({ tagName }) => tagName ?? []).sort(),
    element: tag => declarations.find(({ tagName }) => tagName === tag) ?? assert.fail(`No <${tag}>.\n${stderr}`),
    json: name => readJson(out, name),
  }
}
