import { defineSamples } from './elements.js'

window.defineSamples = defineSamples
