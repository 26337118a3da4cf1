export type { ArgType } from './arg-types.js'
export { meta, type StoryMeta } from './meta.js'
