import react from '@astrojs/react'
import { defineConfig } from 'astro/config'
import elko from 'elko/astro'

export default defineConfig({
  integrations: [react({ include: ['**/react/*'] }), elko()],
  devToolbar: { enabled: false },
})
