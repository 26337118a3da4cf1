import { meta } from 'elko/storybook'
import { MyName } from './my-name.js'

export default { title: 'Elements/MyName', ...meta(MyName) }

export const Basic = {}

export const Likes = { args: { label: 'Likes', count: 41 } }
