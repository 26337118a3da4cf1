// What the output of elko/compiler imports. Published code may hold that output, so these stay as they are.
export { fill } from './dom/template.js'
export { Fragment, jsx } from './view/description.js'
export { live, liveUnlessListener } from './view/inline.js'
export { guardedJsx } from './view/ko-strings.js'
