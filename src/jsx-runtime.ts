export { jsx, jsx as jsxs } from './dom/jsx.js'
export { Fragment } from './view/description.js'
export type { JSX } from './view/jsx/namespace.js'
