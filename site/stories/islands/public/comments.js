import { css, defineElement, each, h, observable, prop } from 'elko'

defineElement('x-comments', {
  params: { comments: prop.value([]) },
  styles: css`:host { display: block } input, button { font: inherit }`,
}, ({ comments }) => {
  const draft = observable('')
  const add = (event) => {
    event.preventDefault()
    comments([...comments(), draft()])
    draft('')
  }
  return h('form', { onSubmit: add },
    h('ul', null, each(comments, (text) => h('li', null, text))),
    h('input', { 'aria-label': 'Your comment', required: true, 'bind:value': draft }),
    ' ',
    h('button', null, 'Add'),
  )
})
