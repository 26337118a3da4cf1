export { meta, type StoryMeta } from './meta.js'
