import type { Program } from './program.js'

const code = `import { computed, css, defineElement, prop } from 'elko'

defineElement('x-greeting', {
  params: { name: prop.string('world') },
  styles: css\`
    h1 { color: light-dark(#2457d6, #8fb2ff) }
    input { font: inherit }
  \`,
}, ({ name }) => {
  const letters = computed(() => name().length)
  name.subscribe((value) => console.log('name is', value))

  return (
    <>
      <h1>Hello, {name}!</h1>
      <label>Name <input bind:value={name} /></label>
      <p>That has {letters} letters.</p>
    </>
  )
})
`

/** What a visitor sees who has no link and no edits. */
export const FIRST_PROGRAM: Program = {
  files: [{ name: 'main.tsx', code }],
  html: '<x-greeting name="Ada"></x-greeting>\n',
}
