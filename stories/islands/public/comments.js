import { css, defineElement, each, h, observable, prop, resource, show } from 'elko'

/** Stands for a slow service. The browser never asks it, because the server sends its answer along. */
const loadComments = (post) =>
  new Promise((resolve) => setTimeout(resolve, 300, post === 1 ? ['First!', 'Text such as <b> stays text.'] : []))

defineElement('x-comments', {
  params: { post: prop.number(1) },
  styles: css`:host { display: block } input, button { font: inherit }`,
}, ({ post }) => {
  const saved = resource(() => loadComments(post()), { initial: [] })
  const [added, draft] = [observable([]), observable('')]
  const add = (event) => {
    event.preventDefault()
    added([...added(), draft()])
    draft('')
  }
  return h('form', { onSubmit: add },
    show(saved.loading, h('p', null, 'Loading…')),
    h('ul', null, each(() => [...saved(), ...added()], (text) => h('li', null, text))),
    h('input', { 'aria-label': 'Your comment', required: true, 'bind:value': draft }),
    ' ',
    h('button', null, 'Add'),
  )
})
