import elko from 'elko/compiler'
import { defineConfig } from 'vite'
import manifest from './package.json' with { type: 'json' }

const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** For npm: a module for each source. Its users' bundlers bring elko and the other dependencies. */
const library = {
  lib: { entry: 'src/index.ts', formats: ['es'] },
  minify: false,
  copyPublicDir: false,
  rolldownOptions: {
    external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
    output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
  },
}

/** For any page: one classic script that holds all it needs. */
const embed = {
  lib: { entry: 'src/embed.ts', formats: ['iife'], name: 'MyName', fileName: () => 'embed.js' },
  emptyOutDir: false,
  copyPublicDir: false,
}

/** A page reads a classic script in its own encoding, unless the script starts with this mark. */
const markAsUtf8 = {
  name: 'mark-as-utf-8',
  enforce: 'post',
  generateBundle(_, files) {
    files['embed.js'].code = `\uFEFF${files['embed.js'].code}`
  },
}

export default defineConfig(({ mode }) => ({
  plugins: mode === 'embed' ? [elko({ slim: true }), markAsUtf8] : [elko()],
  // Some packages read this, and a page has no `process`.
  define: mode === 'embed' ? { 'process.env.NODE_ENV': '"production"' } : {},
  build: mode === 'embed' ? embed : library,
  server: { host: '127.0.0.1' },
  test: { environment: 'jsdom' },
}))
