import { compile } from './compile.js'

const MAY_HOLD_JSX = /\.([cm]?js|[jt]sx)$/
const IMPORTS_RUNTIME = /^import \{[^}]*\} from ["']elko\/jsx-(dev-)?runtime/m

export interface CompilerOptions {
  /** The paths to compile. The default is every `.jsx` and `.tsx` file. */
  include?: RegExp
  /** The paths to leave alone, such as those with another library's JSX. The default is `node_modules`. */
  exclude?: RegExp
}

/** The part of @web/dev-server's request context that is used. */
interface Request {
  path: string
  body: unknown
}

export interface CompilerPlugin {
  name: string
  enforce: 'pre'
  resolveMimeType(request: Request): string | undefined
  transform: {
    (request: Request): { body: string } | undefined
    (code: string, id: string): { code: string; map: string } | undefined
  }
}

/** A plugin for Rollup, Vite and @web/dev-server. It must run before whatever else would compile JSX. */
export default function elko({
  include = /\.[jt]sx$/,
  exclude = /[\\/]node_modules[\\/]/,
}: CompilerOptions = {}): CompilerPlugin {
  for (const [name, pattern] of Object.entries({ include, exclude })) {
    if (!(pattern instanceof RegExp)) throw TypeError(`elko/compiler: ${name} must be one regular expression`)
  }
  // `search`, because `test` keeps state in a pattern with the g flag.
  const isOurs = (file: string): boolean =>
    MAY_HOLD_JSX.test(file) && file.search(include) >= 0 && file.search(exclude) < 0

  function compileIfOurs(code: string, file: string): ReturnType<typeof compile> {
    if (!isOurs(file)) return undefined
    const result = compile(code, file)
    if (!result?.hasJsx && /x$/.test(file) && IMPORTS_RUNTIME.test(code)) {
      throw Error(
        `elko/compiler got ${file} with its JSX already compiled. Put this plugin first, or set "jsx" to "preserve"`,
      )
    }
    return result
  }

  function transform(input: string | Request, id?: string): object | undefined {
    if (typeof input === 'string') {
      const result = id!.startsWith('\0') ? undefined : compileIfOurs(input, id!.replace(/\?.*/, ''))
      return result && { code: result.code, map: result.map.toString() }
    }
    const result = typeof input.body === 'string' ? compileIfOurs(input.body, input.path) : undefined
    return result && { body: `${result.code}//# sourceMappingURL=${result.map.toUrl()}` }
  }

  return {
    name: 'elko',
    enforce: 'pre',
    // A .jsx file needs no other plugin in @web/dev-server, which would call it text/jsx.
    resolveMimeType: ({ path }) => (path.endsWith('.jsx') && isOurs(path) ? 'js' : undefined),
    transform: transform as CompilerPlugin['transform'],
  }
}
