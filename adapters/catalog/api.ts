// Gathers the manifest of the elements that the stories import, for their controls and their tables.
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { isInside, packageAt, readJson } from './packages.js'

export interface Api {
  manifest: { modules: unknown[] }
  problems: string[]
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/
const IS_INSTALLED = /[\\/]node_modules[\\/]/
const READY_MADE = /[\\/]dist[\\/]\w+[\\/]elements[\\/]/

async function readSources(sources: string[]): Promise<Api> {
  if (!sources.length) return { manifest: { modules: [] }, problems: [] }
  try {
    // Only now, because it loads TypeScript.
    const { generate } = await import('../manifest/index.js')
    // Nothing is written there.
    const out = join(tmpdir(), 'elko-catalog')
    const { files, report } = generate(sources, out)
    const manifest = JSON.parse(files.get(join(out, 'custom-elements.json'))!) as Api['manifest']
    return { manifest, problems: report.hasErrors ? [...report.lines] : [] }
  } catch (error) {
    const problem = `The controls and the API tables are missing: ${(error as Error).message}`
    return { manifest: { modules: [] }, problems: [problem] }
  }
}

/** The project's own files among `inputs` are read. Another package is known by the manifest that it ships. */
export async function readApi(root: string, inputs: string[]): Promise<Api> {
  const sources: string[] = []
  const shipped = new Set<string>()
  for (const file of inputs.filter((input) => SCRIPT.test(input))) {
    const owner = packageAt(dirname(file))
    const isOwn = !owner || isInside(owner.folder, root)
    if (owner?.name === 'elko' && !READY_MADE.test(file)) continue
    if (!isOwn && owner.customElements) shipped.add(join(owner.folder, owner.customElements))
    else if (!IS_INSTALLED.test(file.replace(root, ''))) sources.push(file)
  }
  const { manifest, problems } = await readSources(sources.sort())
  const others = [...shipped].sort().flatMap((file) => readJson<Api['manifest']>(file)?.modules ?? [])
  return { manifest: { modules: [...manifest.modules, ...others] }, problems }
}
