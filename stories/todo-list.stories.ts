import { meta } from 'elko/storybook'
import { TodoList } from './todo-list.js'

export default { title: 'First steps/To-do list', ...meta(TodoList) }

export const Basic = { args: { items: ['Read the README', 'Write an element'] } }

export const Empty = {}
