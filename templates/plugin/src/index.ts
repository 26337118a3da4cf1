import { unwrap } from 'elko'
import type { Plugin } from 'elko/bindings'

export interface Options {
  /** What comes before the name. The default is "Hello". */
  word?: string
}

let word: string

/** Adds the binding `greet`, as in `<p data-bind="greet: name"></p>`. */
const plugin: Plugin<Options | undefined> = {
  name: 'my-name',
  handlers: {
    greet: {
      update(element, valueAccessor) {
        element.textContent = `${word}, ${unwrap(valueAccessor())}!`
      },
    },
  },
  setup(options) {
    word = options?.word ?? 'Hello'
  },
}

export default plugin
