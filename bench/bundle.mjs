import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from '@babel/core'
import solid from 'babel-preset-solid'
import { build } from 'esbuild'
import elkoCompiler from '../dist/production/adapters/compiler/index.js'
import { root } from '../scripts/root.mjs'

export const compileSolid = (code, filename) => transformSync(code, { filename, presets: [solid], babelrc: false }).code

const COMPILERS = {
  solid: compileSolid,
  'elko/compiler': (code, filename) => elkoCompiler().transform(code, filename).code,
}

/** A contender as a user would ship it: one production bundle. `knockout` names a package to use in its place. */
export async function bundle(entry, { jsx, jsxImportSource = 'elko', knockout } = {}, platform = 'browser') {
  const plugin = {
    name: 'contender',
    setup({ onLoad, onResolve, resolve }) {
      onResolve({ filter: knockout ? /^(knockout$|elko\b)/ : /^elko\b/ }, ({ path, kind, pluginData }) =>
        pluginData
          ? undefined
          : resolve(path === 'knockout' ? knockout : path, { kind, resolveDir: root, pluginData: true }),
      )
      if (jsx)
        onLoad({ filter: /\.jsx$/ }, ({ path }) => ({ contents: COMPILERS[jsx](readFileSync(path, 'utf8'), path) }))
    },
  }
  const { outputFiles } = await build({
    entryPoints: [join(root, 'bench', entry)],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    platform,
    minifySyntax: true,
    jsx: 'automatic',
    jsxImportSource,
    // The repository's would name elko for every contender.
    tsconfigRaw: {},
    // Some of the server's peers are CommonJS.
    banner: {
      js:
        platform === 'node'
          ? 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url)'
          : '',
    },
    plugins: [plugin],
  })
  return outputFiles[0].text
}
