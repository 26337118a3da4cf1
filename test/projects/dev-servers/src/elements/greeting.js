import { css, defineElement, prop } from 'elko'
import { Greeting } from './view.jsx'

export const ShadowGreeting = defineElement('x-greeting', {
  params: { name: prop.string('') },
  styles: css`p { top: 1px }`,
}, Greeting)

defineElement('light-greeting', { params: { name: prop.string('') }, shadow: false, styles: 'p { left: 1px }' }, Greeting)
