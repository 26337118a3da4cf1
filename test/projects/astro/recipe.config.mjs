import { defineConfig } from 'astro/config'
import elko from 'elko/astro'

export default defineConfig({ integrations: [elko()] })
