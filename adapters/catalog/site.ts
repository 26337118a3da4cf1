// Makes every file of a project's catalog, for the server or for a folder.
import { existsSync, realpathSync } from 'node:fs'
import { basename, isAbsolute, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { readApi } from './api.js'
import { bundleStories } from './bundle-stories.js'
import { isInside, packageAt } from './packages.js'
import { catalogPage } from './page.js'
import type { Project } from './project.js'
import { findStories } from './stories.js'

export type Content = string | Uint8Array | { copyOf: string }

export interface Site {
  /** By path from the page. */
  files: Map<string, Content>
  /** The full paths of the files that it was made from. */
  inputs: string[]
  /** The page shows these too. */
  problems: string[]
  /** How many story files it has, and how many were left out. */
  storyCount: number
  brokenCount: number
}

/** Dot files are often secrets, and a link may lead out of the project, so both are left out. */
function publicFiles(root: string, folder: string | undefined): Map<string, { copyOf: string }> {
  if (!folder || !existsSync(folder) || !isInside(realpathSync(root), realpathSync(folder))) return new Map()
  const paths = globSync('**', { cwd: folder, followSymbolicLinks: false, ignore: ['**/node_modules/**'] })
  return new Map(paths.sort().map((path) => [path, { copyOf: join(folder, path) }]))
}

function noStories({ patterns }: Project): string {
  const where = patterns.length ? `in ${patterns.join(' ')}` : 'in this project'
  return `No stories were found ${where}. A story file has a name such as button.stories.ts.`
}

export async function makeSite(project: Project): Promise<Site> {
  const { root, home } = project
  const stories = findStories(project.patterns)
  const { bundle, broken } = await bundleStories(project, stories)
  const sources = bundle.inputs.filter((file) => isAbsolute(file) && existsSync(file))
  const api = await readApi(root, sources)
  const problems = [
    ...(stories.length ? [] : [noStories(project)]),
    ...[...broken].map(([story, reason]) => `${story} could not be built: ${reason}`),
    ...api.problems,
  ]
  const { name = basename(root), description } = packageAt(root) ?? {}
  const data = { manifest: api.manifest, knownProblems: problems, project: { name, description, home } }
  const copies = publicFiles(root, bundle.publicFolder)
  return {
    files: new Map<string, Content>([...copies, ...bundle.files, ['index.html', catalogPage(name, bundle, data)]]),
    inputs: [...sources, ...[...copies.values()].map(({ copyOf }) => copyOf)],
    problems,
    storyCount: stories.length - broken.size,
    brokenCount: broken.size,
  }
}
