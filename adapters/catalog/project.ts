// Finds the tools of the project in the current folder. elko installs no bundler of its own.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Bundler, BundlerOptions } from './bundler.js'
import { type Esbuild, esbuildBundler } from './esbuild.js'
import { type Vite, viteBundler } from './vite.js'

export interface Settings {
  /** Which stories to show. With none, it is all of them. */
  patterns: string[]
  isServed: boolean
  home: string | undefined
  config: string | undefined
  compiler: boolean
}

export interface Project extends Settings {
  root: string
  bundle: Bundler
}

function locate(id: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(id)
  } catch {
    return undefined
  }
}

function load<T>(path: string): Promise<T> {
  return import(pathToFileURL(path).href) as Promise<T>
}

async function findBundler(options: BundlerOptions): Promise<Bundler> {
  for (const from of [join(options.root, 'package.json'), import.meta.url]) {
    // By its name alone, older releases give their CommonJS build.
    const vite = locate('vite/package.json', from)
    if (vite) return viteBundler(await load<Vite>(join(dirname(vite), 'dist/node/index.js')), options)
    const esbuild = !options.config && locate('esbuild', from)
    if (esbuild) return esbuildBundler(await load<Esbuild>(esbuild), options)
  }
  const needed = options.config ? '--config needs Vite, which is not' : 'catalog needs Vite or esbuild, and neither is'
  throw Error(`${needed} installed. Run: npm install -D vite`)
}

export async function openProject(settings: Settings): Promise<Project> {
  const root = process.cwd()
  const compilerPath = locate('elko/compiler', join(root, 'package.json'))
  if (!compilerPath) throw Error(`elko is not installed in ${root}. Run the command in your project, after npm install`)
  if (settings.config && !existsSync(settings.config)) throw Error(`${settings.config}: there is no such file`)

  const mode = settings.isServed ? 'development' : 'production'
  // Vite and its plugins go by this, and not by the mode.
  process.env.NODE_ENV = mode
  const compiler =
    settings.compiler ? (await load<{ default(): BundlerOptions['compiler'] }>(compilerPath)).default() : undefined
  const config = settings.config ? resolve(settings.config) : undefined
  return { ...settings, root, bundle: await findBundler({ root, mode, config, compiler }) }
}
