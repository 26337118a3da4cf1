import { isAbsolute, join } from 'node:path'
import { compile } from './compile.js'
import { handOnUpdates, hotFooter, LatestVersions, type ViteServer } from './hot.js'
import { importSourceOf } from './import-source.js'

const MAY_HOLD_JSX = /\.([cm]?js|[jt]sx)$/
const IS_SCRIPT = /\.m?[jt]sx?$/
const IMPORTS_RUNTIME = /^import \{[^}]*\} from ["']elko\/jsx-(dev-)?runtime/m
const IMPORTS_ELKO = /\bfrom\s*["']elko(\/(?!react|elements)[^"']*)?["']/
/** The names of the Vite plugins that compile another library's JSX. */
const OTHER_JSX = /^(vite:(react|preact|vue-jsx)|preact:|solid$)/

export interface CompilerOptions {
  /** The paths to compile. The default is every `.jsx` and `.tsx` file whose tsconfig.json names no other library. */
  include?: RegExp
  /** The paths to leave alone, such as those with another library's JSX. The default is `node_modules`. */
  exclude?: RegExp
  /** `false` leaves JSX to your other tools, for a project that wants only hot replacement. */
  jsx?: boolean
  /** `false` turns hot replacement off. */
  hot?: boolean
  /** `true` leaves out of a bundle the rules and the parts of elements that its source does not use. */
  slim?: boolean
  /** `false` leaves out what elements need for a server's markup, islands and `defer-hydration`. */
  server?: boolean
}

/** The part of @web/dev-server's request context that is used. */
type Request = {
  path: string
  body: unknown
  url?: string
  headers?: Record<string, unknown>
}

type Plugins = {
  readonly plugins?: readonly { name: string }[] | undefined
}

type OptimizeDeps = {
  include?: string[]
  exclude?: string[]
  noDiscovery?: boolean
}

export interface CompilerPlugin {
  name: string
  enforce: 'pre'
  config(config: { optimizeDeps?: OptimizeDeps }): { optimizeDeps: { include: string[] } } | undefined
  configResolved(config: Plugins & { command: string }): void
  handleHotUpdate(update: { server: ViteServer }): void
  serverStart(server: { config: Plugins & { rootDir: string } }): void
  resolveMimeType(request: Request): string | undefined
  shouldTransformCachedModule(module: { id: string }): true | null
  transform: {
    (request: Request): { body: string } | undefined
    (code: string, id: string): { code: string; map: string } | undefined
  }
}

const withoutQuery = (id: string): string => id.replace(/\?.*/, '')

/** Whether Vite's dev server bundles `elko` in advance. It does not bundle a linked package. */
function isBundledByVite({ include, exclude, noDiscovery }: OptimizeDeps = {}): boolean {
  if (!import.meta.url.includes('/node_modules/') || exclude?.includes('elko')) return false
  return !noDiscovery || !!include?.includes('elko')
}

/** A plugin for Rollup, Vite and @web/dev-server. It must run before whatever else would compile JSX. */
export default function elko(options: CompilerOptions = {}): CompilerPlugin {
  const { include = /\.[jt]sx$/, exclude = /[\\/]node_modules[\\/]/, jsx = true, hot = true } = options
  const { slim = false, server = true } = options
  for (const [name, pattern] of Object.entries({ include, exclude })) {
    if (!(pattern instanceof RegExp)) throw TypeError(`elko/compiler: ${name} must be one regular expression`)
  }
  for (const [name, value] of Object.entries({ slim, server })) {
    if (typeof value !== 'boolean') throw TypeError(`elko/compiler: ${name} must be true or false`)
  }
  const usesRuntime = jsx || slim || !server
  let isServed = false
  let isServedHot = false
  let hasOtherJsx = false
  let rootDir = ''
  /** The files with elko's JSX that do not accept their own updates. */
  const views = new Set<string>()
  const versions = new LatestVersions()
  // `search`, because `test` keeps state in a pattern with the g flag.
  const isIncluded = (file: string): boolean =>
    jsx && MAY_HOLD_JSX.test(file) && file.search(include) >= 0 && file.search(exclude) < 0
  const isOwnScript = (file: string): boolean => IS_SCRIPT.test(file) && file.search(exclude) < 0

  function isOursByDefault(code: string, file: string): boolean {
    if (options.include) return true
    const source = isAbsolute(file) ? importSourceOf(file) : undefined
    return source ? source === 'elko' : !hasOtherJsx || IMPORTS_ELKO.test(code)
  }

  function compileIfOurs(code: string, file: string): ReturnType<typeof compile> {
    // A dev server does not compile a module again when one that it imports has changed, and size is no matter there.
    const settings = { slim, server, followsImports: !isServed }
    if (!isIncluded(file)) return isOwnScript(file) ? compile(code, file, 'ignored', settings) : undefined
    const isOurs = isOursByDefault(code, rootDir ? join(rootDir, file) : file)
    const result = compile(code, file, isOurs ? 'ours' : 'theirs', settings)
    if (!result?.hasJsx && /x$/.test(file) && IMPORTS_RUNTIME.test(code)) {
      throw Error(
        `elko/compiler got ${file} with its JSX already compiled. Put this plugin first, or set "jsx" to "preserve"`,
      )
    }
    return result
  }

  function footerFor(code: string, file: string): string {
    return hot && isServedHot && isOwnScript(file) ? hotFooter(code) : ''
  }

  function transform(input: string | Request, id?: string, context?: { ssr?: boolean }): object | undefined {
    if (typeof input === 'string') {
      if (id!.startsWith('\0')) return undefined
      const file = withoutQuery(id!)
      const [result, footer] = [compileIfOurs(input, file), context?.ssr ? '' : footerFor(input, file)]
      if (result?.hasJsx && !footer && !input.includes('import.meta.hot')) views.add(file)
      else if (!context?.ssr) views.delete(file)
      // With no map, the one so far still holds.
      return result || footer ?
          { code: (result?.code ?? input) + footer, map: result?.map.toString() ?? null }
        : undefined
    }
    if (isServedHot) versions.noteRequest(input.url!, input.headers?.['sec-fetch-dest'] === 'document')
    if (typeof input.body !== 'string') return undefined
    const [result, footer] = [compileIfOurs(input.body, input.path), footerFor(input.body, input.path)]
    if (result) return { body: `${result.code}${footer}//# sourceMappingURL=${result.map.toUrl()}` }
    return footer ? { body: input.body + footer } : undefined
  }

  return {
    name: 'elko',
    enforce: 'pre',
    // Vite scans the sources for imports, and would reload the page when it met this one in the output. But it must
    // not bundle this entry alone, which would be a second copy.
    config: ({ optimizeDeps }) =>
      usesRuntime && isBundledByVite(optimizeDeps) ?
        { optimizeDeps: { include: ['elko/compiler-runtime'] } }
      : undefined,
    configResolved({ command, plugins = [] }): void {
      isServed = command === 'serve'
      isServedHot = isServed
      hasOtherJsx = plugins.some(({ name }) => OTHER_JSX.test(name))
    },
    handleHotUpdate: ({ server }) => void (hot && handOnUpdates(views, server)),
    serverStart({ config }): void {
      isServed = true
      rootDir = config.rootDir
      const hmr = hot ? config.plugins?.find(({ name }) => name === 'hmr') : undefined
      isServedHot = !!hmr
      if (hmr) versions.follow(hmr)
    },
    // A .jsx file needs no other plugin in @web/dev-server, which would call it text/jsx.
    resolveMimeType: ({ path }) => (path.endsWith('.jsx') && isIncluded(path) ? 'js' : undefined),
    // In watch mode: a component that the module imports may have become a tag's name.
    shouldTransformCachedModule: ({ id }) => (slim && isIncluded(withoutQuery(id))) || null,
    transform: transform as CompilerPlugin['transform'],
  }
}
