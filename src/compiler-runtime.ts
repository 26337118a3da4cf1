// What the output of elko/compiler imports. Published code may hold that output, so these stay as they are.
export { fill } from './dom/clone/fill.js'
export { useCreationRules } from './dom/creation.js'
export { eachCompiled } from './dom/each-compiled.js'
export { guardedJsx, jsx } from './dom/jsx.js'
export { simpleTag, tag } from './dom/planned-tags.js'
export { renderCompiled } from './dom/render.js'
export * from './dom/rules.js'
export { useSlots } from './dom/slots.js'
export { describe, Fragment } from './view/description.js'
export { live, liveUnlessListener } from './view/inline.js'
export { guardedComponent } from './view/ko-strings.js'

export * from './element/compiled.js'
