import { gzipSync } from 'node:zlib'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import terser from '@rollup/plugin-terser'
import { rollup } from 'rollup'
import ts from 'typescript'

const compilerOptions = { target: 'es2022', module: 'esnext', jsx: 'react-jsx', jsxImportSource: 'elko' }

const compileTsx = {
  name: 'compile-tsx',
  transform(source, fileName) {
    if (!fileName.endsWith('.tsx')) return
    const output = ts.transpileModule(source, { fileName, compilerOptions: { ...compilerOptions, sourceMap: true } })
    return { code: output.outputText, map: output.sourceMapText }
  },
}

export const gzippedSize = code => gzipSync(code, { level: 9 }).length

/** Bundles and minifies one file as a user would, with no special settings, and returns Rollup's chunk. */
export async function bundle(input, condition = 'production', plugins = []) {
  const build = await rollup({
    input,
    external: ['react'],
    plugins: [...plugins, nodeResolve({ browser: true, exportConditions: [condition] }), compileTsx],
    onwarn(warning) {
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message)
    },
  })
  try {
    const { output } = await build.generate({ sourcemap: 'hidden', plugins: [terser({ ecma: 2020 })] })
    return output[0]
  } finally {
    await build.close()
  }
}
