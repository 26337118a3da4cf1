export type { RenderOptions } from './options.js'
export { renderElements } from './page.js'
export { renderToStream, renderToString } from './render.js'
