import { librariesOf } from './libraries.js'
import { defaultJsx, freshDefinitions } from './vite-plugins.js'

export type { AstroProps } from './jsx.js'

const CLIENT = 'elko/astro/internal-client'
const SERVER = 'elko/astro/internal-server'

/** The part of what Astro gives an integration that is used. */
export interface AstroSetup {
  config: { root: URL }
  addRenderer(renderer: { name: string; clientEntrypoint: string; serverEntrypoint: string }): void
  updateConfig(config: object): unknown
}

export interface AstroIntegration {
  name: string
  hooks: {
    'astro:config:setup'(setup: AstroSetup): void
    'astro:config:done'(done: { injectTypes(file: { filename: string; content: string }): unknown }): void
  }
}

/** The Astro integration. With it, the class that `defineElement` returns is a component of a page. */
export default function elko(): AstroIntegration {
  if (arguments.length) throw TypeError('elko/astro takes no options')
  return {
    name: 'elko',
    hooks: {
      'astro:config:setup'({ config, addRenderer, updateConfig }) {
        addRenderer({ name: 'elko', clientEntrypoint: CLIENT, serverEntrypoint: SERVER })
        updateConfig({
          vite: {
            plugins: [defaultJsx(), freshDefinitions()],
            // Vite's scan does not see these, and would reload the page on meeting them.
            optimizeDeps: { include: ['elko', 'elko/jsx-runtime', 'elko/jsx-dev-runtime', 'elko/elements/*', CLIENT] },
            // What Node loads by itself gets a second copy of elko, whose elements the renderer would not know.
            ssr: { noExternal: ['elko', ...librariesOf(config.root)] },
          },
        })
      },
      'astro:config:done'({ injectTypes }) {
        injectTypes({ filename: 'types.d.ts', content: "import 'elko/astro'\n" })
      },
    },
  }
}
