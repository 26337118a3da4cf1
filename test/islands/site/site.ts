// The pages here hold markup of format 2, for the elements in test/server/elements.tsx.
import 'elko/hydrate'
import { islands } from 'elko/islands'
import { defineSamples } from '../../server/elements.js'

let defining
const load = () => (defining ??= Promise.resolve().then(defineSamples))
islands({ 'v1-count': load, 'v1-list': load })
window.use = (router) => import(`/test/hosts/${router}.bundle.ts`)
