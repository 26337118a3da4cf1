import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { getRequestFilePath } from '@web/dev-server-core'
import { esbuildPlugin } from '@web/dev-server-esbuild'
import { root } from '../root.mjs'

/** Serves .ts and .tsx files as JavaScript, and every other file as it is. */
export function typescriptPlugin() {
  const esbuild = esbuildPlugin({ ts: true, tsx: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') })
  let rootDir
  return {
    name: 'typescript',
    serverStart(args) {
      rootDir = args.config.rootDir
      return esbuild.serverStart(args)
    },
    resolveMimeType: context => esbuild.resolveMimeType(context),
    transform: context => /(?<!\.bundle)\.tsx?$/.test(context.path) ? esbuild.transform(context) : undefined,
    // The esbuild plugin's own hook finds `./x.ts` behind `./x.js`, but not `./x.tsx`.
    resolveImport({ source, context }) {
      if (!/^\..*\.js$/.test(source)) return
      const folder = dirname(getRequestFilePath(context.url, rootDir))
      return ['.ts', '.tsx']
        .map(extension => source.replace(/\.js$/, extension))
        .find(file => existsSync(join(folder, file)))
    },
  }
}
