import { meta } from 'elko/storybook'
import { Counter } from './counter.js'

export default { title: 'First steps/Counter', ...meta(Counter) }

export const Basic = { args: { count: 3 } }
