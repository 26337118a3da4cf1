import { resolve } from 'node:path'
import { getTsconfig } from 'get-tsconfig'
import { APP, type Bundler, type BundlerOptions } from './bundler.js'

interface Config {
  root?: string
  plugins?: unknown[]
  resolve?: { dedupe?: string[] }
}

interface Loaded {
  config: Config
}

type Output =
  | { type: 'chunk'; fileName: string; code: string; facadeModuleId: string | null }
  | { type: 'asset'; fileName: string; source: string | Uint8Array }

/** The part of Vite that is used. */
export interface Vite {
  version: string
  loadConfigFromFile(env: object, file: string | undefined, root: string, log: string): Promise<Loaded | null>
  build(config: object): Promise<{ output: Output[] }>
}

/** By convention, plugins leave alone a module whose id starts with this. */
const VIRTUAL = '\0'

/** What the project's own config may override. Vite 8 has another compiler, and reads the paths of a tsconfig.json. */
function defaultsFor(vite: Vite, root: string): Config {
  const isModern = parseInt(vite.version) >= 8
  const jsx = isModern ?
      { oxc: { jsx: { runtime: 'automatic', importSource: 'elko' } } }
    : { esbuild: { jsx: 'automatic', jsxImportSource: 'elko' } }
  if (!getTsconfig(root)) return jsx as Config
  return isModern ? ({ resolve: { tsconfigPaths: true } } as Config) : {}
}

/** It takes the project's plugins, aliases and the like, and none of what says how the project itself is built. */
export function viteBundler(vite: Vite, { root, mode, config: file, compiler }: BundlerOptions): Bundler {
  return async (modules) => {
    const { config = {} } = (await vite.loadConfigFromFile({ command: 'build', mode }, file, root, 'silent')) ?? {}
    const defaults = defaultsFor(vite, root)
    let publicFolder: string | undefined
    let inputs: string[] = []
    const catalog = {
      name: 'elko-catalog',
      enforce: 'pre',
      configResolved(resolved: { publicDir: string }): void {
        publicFolder = resolved.publicDir || undefined
      },
      resolveId: (id: string) => (modules.has(id) ? VIRTUAL + id : undefined),
      load: (id: string) => (id.startsWith(VIRTUAL) ? modules.get(id.slice(VIRTUAL.length)) : undefined),
      generateBundle(this: { getModuleIds(): Iterable<string> }): void {
        inputs = [...this.getModuleIds()].map((id) => id.replace(/\?.*/, ''))
      },
    }
    const { output } = await vite.build({
      ...defaults,
      ...config,
      configFile: false,
      root: resolve(root, config.root ?? '.'),
      base: './',
      mode,
      logLevel: 'silent',
      plugins: [catalog, compiler, config.plugins],
      resolve: { ...defaults.resolve, ...config.resolve, dedupe: ['elko', ...(config.resolve?.dedupe ?? [])] },
      builder: undefined,
      environments: undefined,
      experimental: undefined,
      build: {
        write: false,
        emptyOutDir: false,
        assetsDir: '',
        target: 'es2022',
        // A story's functions are shown in its markup, so they keep their names and their layout.
        minify: false,
        sourcemap: mode === 'development' && 'inline',
        reportCompressedSize: false,
        rollupOptions: { input: { catalog: APP } },
      },
    })
    return {
      files: new Map(output.map((each) => [each.fileName, each.type === 'chunk' ? each.code : each.source])),
      script: output.find((each) => each.type === 'chunk' && each.facadeModuleId === VIRTUAL + APP)!.fileName,
      // Each story loads its own.
      styles: [],
      inputs,
      publicFolder,
    }
  }
}
