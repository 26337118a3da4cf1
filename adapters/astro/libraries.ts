/// <reference types="node" />
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

type Manifest = Partial<Record<'dependencies' | 'peerDependencies' | 'devDependencies', object>>

function needsOf(file: string, isProject = false): string[] {
  const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest
  return Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...(isProject && manifest.devDependencies),
  })
}

/** Not `resolve`, because a package need not export its package.json. */
function manifestOf(name: string, from: string): string | undefined {
  const file = createRequire(from)
    .resolve.paths(name)
    ?.map((folder) => join(folder, name, 'package.json'))
    .find(existsSync)
  return file && realpathSync(file)
}

/** The project's packages that depend on elko, and theirs that do. */
export function librariesOf(root: URL): string[] {
  const found = new Set<string>()
  const visit = (from: string, names: string[]): void => {
    for (const name of names) {
      const file = found.has(name) ? undefined : manifestOf(name, from)
      const needs = file ? needsOf(file) : []
      if (!needs.includes('elko')) continue
      found.add(name)
      visit(file!, needs)
    }
  }
  const project = fileURLToPath(new URL('package.json', root))
  if (existsSync(project)) visit(project, needsOf(project, true))
  return [...found]
}
