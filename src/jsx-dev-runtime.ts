export { Fragment, jsx as jsxDEV } from './view/description.js'
export type { JSX } from './view/jsx/namespace.js'
