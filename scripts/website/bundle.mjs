import { join } from 'node:path'
import { build } from 'esbuild'
import { root } from '../root.mjs'

export const WEBSITE = join(root, 'website')

/** The site has a package.json of its own, under which the name `elko` would lead nowhere. */
const elkoPlugin = {
  name: 'elko',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^elko(\/|$)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir: root, pluginData: true }))
  },
}

/** Runs esbuild on the built elko, and writes nothing. */
export function bundle({ plugins = [], ...options }) {
  return build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    // The site's own would lead to elko's declarations.
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'elko' } },
    plugins: [...plugins, elkoPlugin],
    logLevel: 'error',
    ...options,
  })
}

/** The minified text of one of the site's files, with all that it imports. */
export async function bundleFile(path, options) {
  const { outputFiles } = await bundle({ entryPoints: [join(WEBSITE, path)], minify: true, ...options })
  return outputFiles[0].text
}
