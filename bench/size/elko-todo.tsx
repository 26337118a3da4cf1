import { command, css, defineElement, each, observable, prop } from 'elko'

interface Item {
  text: string
  isDone: boolean
}

export const Todo = defineElement('x-todo', {
  params: {
    items: prop.json<Item[]>([], { notify: true }),
    add: command<string>(),
  },
  styles: css`:host { display: block } .done { text-decoration: line-through }`,
}, ({ items, add }) => {
  const draft = observable('')
  add.subscribe((text) => items([...items(), { text, isDone: false }]))
  const toggle = (item: Item) =>
    items(items().map((other) => (other === item ? { ...item, isDone: !item.isDone } : other)))
  const remove = (item: Item) => items(items().filter((other) => other !== item))
  const submit = (submission: Event) => {
    submission.preventDefault()
    add.send(draft())
    draft('')
  }
  return (
    <form onSubmit={submit}>
      <input aria-label="New item" required bind:value={draft} /> <button>Add</button>
      <ul>
        {each(items, (item) => (
          <li class={item.isDone ? 'done' : ''}>
            <label><input type="checkbox" checked={item.isDone} onChange={() => toggle(item)} /> {item.text}</label>
            <button type="button" onClick={() => remove(item)}>Remove</button>
          </li>
        ), { fallback: <li>Nothing to do</li> })}
      </ul>
      <p>{() => items().filter((item) => !item.isDone).length} left</p>
    </form>
  )
})
