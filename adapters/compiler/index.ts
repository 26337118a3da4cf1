import { compile } from './compile.js'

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
  function compileIfOurs(code: string, file: string): ReturnType<typeof compile> {
    // `search`, because `test` keeps state in a pattern with the g flag.
    if (file.search(include) < 0 || file.search(exclude) >= 0) return undefined
    const result = compile(code, file)
    if (!result && /^import \{[^}]*\bas _jsx\w*[^}]*\} from ["']elko\/jsx-(dev-)?runtime/m.test(code)) {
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

  return { name: 'elko', enforce: 'pre', transform: transform as CompilerPlugin['transform'] }
}
