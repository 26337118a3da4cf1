// What the catalog needs of a bundler. It keeps its output in memory, so that the server has no other file to give.

/** The names under which a bundler is given the catalog's own code, and the module that lists the stories. */
export const APP = 'elko-catalog'
export const CONTENTS = 'elko-catalog-contents'

export interface Bundle {
  /** By path from the page. */
  files: Map<string, string | Uint8Array>
  script: string
  styles: string[]
  /** The full paths of the files that it was made from. */
  inputs: string[]
  /** The folder of files that the project's pages load as they are. */
  publicFolder: string | undefined
}

/** `modules` has the code of `APP` and `CONTENTS`. Their imports are resolved from the project's folder. */
export type Bundler = (modules: Map<string, string>) => Promise<Bundle>

export interface BundlerOptions {
  root: string
  mode: 'development' | 'production'
  /** The path of a Vite config. */
  config: string | undefined
  /** The plugin from `elko/compiler`. */
  compiler: { transform(code: string, id: string): { code: string } | undefined } | undefined
}
