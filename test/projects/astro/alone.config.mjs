import { defineConfig } from 'astro/config'
import elko from 'elko/astro'

export default defineConfig({
  integrations: [elko()],
  srcDir: 'alone',
  devToolbar: { enabled: false },
  // Otherwise Vite reloads the page when it meets this package.
  vite: { optimizeDeps: { include: ['badges'] } },
})
