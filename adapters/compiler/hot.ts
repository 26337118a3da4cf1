// Has a module that defines elements accept its own updates. The other half is src/element/hot.ts.

const DEFINES = /\bdefineElement\s*[(<]/
/** Running these a second time would throw, or put a second copy in the page. */
const RUNS_ONCE =
  /\bcustomElements\.define\(|^(render|createRoot|createApp|applyBindings|ko\.applyBindings|document\.\S*(append|prepend))\w*\(/m

// With no hooks, as in the production build, every update is handed on, which ends in a reload.
const ACCEPT = `
if (import.meta.hot) {
  const hooks = () => globalThis[Symbol.for('elko.hot')]
  import.meta.hot.dispose(() => hooks()?.begin())
  import.meta.hot.accept(async (after) => {
    const before = await import(/* @vite-ignore */ import.meta.url)
    if (!hooks()?.end(before, after)) import.meta.hot.invalidate()
  })
}
`

/** The code to put at the end of a module, if it can be replaced. */
export function hotFooter(code: string): string {
  return DEFINES.test(code) && !RUNS_ONCE.test(code) && !code.includes('import.meta.hot') ? ACCEPT : ''
}

type ViteModules = {
  getModulesByFile(file: string): Iterable<{ isSelfAccepting?: boolean }> | undefined
}

export type ViteServer = {
  moduleGraph: ViteModules
  environments?: { client: { moduleGraph: ViteModules } }
}

/** React's plugin takes any capitalized function for its own, and would keep a view's update from its element. */
export function handOnUpdates(views: Iterable<string>, server: ViteServer): void {
  const modules = server.environments?.client.moduleGraph ?? server.moduleGraph
  for (const file of views) for (const module of modules.getModulesByFile(file) ?? []) module.isSelfAccepting = false
}

interface Import {
  source: string
  context: { path: string }
}

export interface HmrPlugin {
  name: string
  transformImport?(found: Import): unknown
}

/**
 * @web/dev-server gives a module a new address only for the update that has changed it. At the next update its importer
 * would get the first version again, from the browser's cache, so this keeps to the latest address.
 */
export class LatestVersions {
  readonly #queries = new Map<string, string>()

  noteRequest(url: string, isPage: boolean): void {
    const { pathname, search, searchParams } = new URL(url, 'file:///')
    if (isPage) this.#queries.clear()
    else if (searchParams.has('m')) this.#queries.set(pathname, search)
  }

  /** It has to come after that plugin, which must see each import unchanged, while the compiler has to come before. */
  follow(hmr: HmrPlugin): void {
    const transformImport = hmr.transformImport?.bind(hmr)
    hmr.transformImport = async (found): Promise<string> => {
      const source = ((await transformImport?.(found)) as string | undefined) ?? found.source
      const { pathname, search } = new URL(source, `file://${found.context.path}`)
      return search || !/^[./]/.test(source) ? source : source + (this.#queries.get(pathname) ?? '')
    }
  }
}
