import { command, css, defineElement, each, observable, prop, query } from 'elko'

/** A list of things to do, which shows `each`, `bind:value` and a prop that notifies. */
export const TodoList = defineElement('x-todo-list', {
  params: {
    /** What is left to do. */
    items: prop.json<string[]>([], { notify: true }),
    /** Adds an item at the end. */
    add: command<string>(),
    /** Answers with the items that contain a text. */
    search: query<string, string[]>(),
  },
  styles: css`:host { display: block } input, button { font: inherit } li { margin-block: 0.25rem }`,
}, ({ items, add, search }) => {
  const draft = observable('')
  add.subscribe((text) => items([...items(), text]))
  search.answer((text) => items().filter((item) => item.includes(text)))
  const submit = (submission: Event): void => {
    submission.preventDefault()
    add.send(draft())
    draft('')
  }
  const removeAt = (position: number): void => items(items().filter((_, index) => index !== position))
  return (
    <form onSubmit={submit}>
      <input aria-label="New item" required bind:value={draft} /> <button>Add</button>
      <ul>
        {each(items, (text, index) => (
          <li>{text} <button type="button" onClick={() => removeAt(index())}>Done</button></li>
        ), { fallback: <li>Nothing to do</li> })}
      </ul>
    </form>
  )
})
