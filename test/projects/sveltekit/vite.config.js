import { sveltekit } from '@sveltejs/kit/vite'

export default {
  plugins: [sveltekit()],
  esbuild: { jsx: 'automatic', jsxImportSource: 'elko' },
  // Otherwise the first page in development is loaded twice.
  optimizeDeps: { include: ['elko', 'elko/hydrate', 'elko/jsx-dev-runtime'] },
}
