export { Fragment, jsx, jsx as jsxs } from './view/description.js'
export type { JSX } from './view/jsx/namespace.js'
