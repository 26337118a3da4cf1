import { h } from 'elko'
import 'elko/hydrate'
import ko from 'elko/ko'
import { renderToString } from 'elko/server'
import { afterTest, container, defined, microtask } from '../support/dom.js'
import { register } from './support.js'

export const markupOf = (root) => root.innerHTML.replaceAll('<!---->', '')

/** Renders a view without binding it. */
export function placed(view) {
  const root = container()
  const { node, dispose } = ko.jsx.render(view)
  afterTest(dispose)
  root.append(node)
  return root
}

/** TKO's sequence: render, append, bind. */
export function shown(view, model = {}) {
  const root = placed(view)
  ko.applyBindings(model, root)
  return root
}

/** Registers a component, and returns the list of the params that its instances get. */
export function recordParams(name, template: unknown = '<i></i>') {
  const given = []
  register(name, class extends ko.Component {
    static template = template
    constructor(params) {
      super()
      given.push(params)
    }
  })
  return given
}

/** Renders `view` as an element on a server and hydrates it. `served` are the elements that came as markup. */
export async function hydrated(view, options = {}) {
  const holder = document.createElement('div')
  const markup = renderToString(h(defined(options, view).tag))
  holder.setHTMLUnsafe(markup)
  const root = holder.firstChild.shadowRoot ?? holder.firstChild
  const served = [...root.querySelectorAll('*')]
  container().append(holder)
  await microtask()
  return { root, served, markup }
}
