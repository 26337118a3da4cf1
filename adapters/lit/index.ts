export { observe } from './observe.js'
export { html, svg, type Template } from './template.js'
