import { sveltekit } from '@sveltejs/kit/vite'

export default {
  plugins: [sveltekit()],
  esbuild: { jsx: 'automatic', jsxImportSource: 'elko' },
}
