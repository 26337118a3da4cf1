import { resolve, sep } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { readOwnFile } from '../cli/own-package.js'
import { APP, type Bundle, CONTENTS } from './bundler.js'
import { DATA_ID } from './page.js'
import type { Project } from './project.js'
import { storyLoader, withSlashes } from './stories.js'

export interface BundledStories {
  bundle: Bundle
  /** By story file, why it was left out. */
  broken: Map<string, string>
}

/** A bundler's message, without its colours, its stack, the catalog's own modules and the project's path. */
export function describe(error: unknown, root: string): string {
  return stripVTControlCharacters(error instanceof Error ? error.message : String(error))
    .replace(/^Build failed with \d+ errors?:\s*/, '')
    .split('\n')
    .filter((line) => !/^\s+at /.test(line) && !line.endsWith(APP) && !line.endsWith(CONTENTS))
    .join('\n')
    .replaceAll(root + sep, '')
    .trim()
}

function bundleSome({ bundle, root }: Project, stories: string[]): Promise<Bundle> {
  const loaders = stories.map((name) => storyLoader(name, name, withSlashes(resolve(root, name))))
  // The rest is in the page, because the manifest is made from what the bundler has read.
  const contents = `export const { manifest, knownProblems, project } =
  JSON.parse(document.getElementById('${DATA_ID}').textContent)
export const storyFiles = { ${loaders.join(',\n')} }`
  return bundle(new Map([[APP, readOwnFile('dist/catalog.js')], [CONTENTS, contents]]))
}

/** One bad file fails a whole build. Halving the list finds it in a few more, whichever bundler it is. */
async function findBroken(project: Project, stories: string[], error: unknown): Promise<[string, string][]> {
  if (stories.length === 1) return [[stories[0]!, describe(error, project.root)]]
  const middle = Math.floor(stories.length / 2)
  const broken: [string, string][] = []
  for (const half of [stories.slice(0, middle), stories.slice(middle)]) {
    try {
      await bundleSome(project, half)
    } catch (cause) {
      broken.push(...(await findBroken(project, half, cause)))
    }
  }
  return broken
}

/** Bundles the catalog with those of `stories` that can be built. It throws if the fault is in none of them. */
export async function bundleStories(project: Project, stories: string[]): Promise<BundledStories> {
  try {
    return { bundle: await bundleSome(project, stories), broken: new Map() }
  } catch (error) {
    if (!stories.length) throw error
    await bundleSome(project, [])
    const broken = new Map(await findBroken(project, stories, error))
    return { bundle: await bundleSome(project, stories.filter((story) => !broken.has(story))), broken }
  }
}
