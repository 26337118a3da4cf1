// Used by the server tests, and by the stored samples of each format. Leave the views as they are.
import { command, consume, createContext, css, defineElement, each, prop, provide, show } from 'elko'
import { html } from 'elko/lit'

export const theme = createContext('theme')

export function defineSamples() {
  defineElement('v1-count', {
    params: { count: prop.number(0), label: prop.string('n'), reset: command() },
    styles: css`button { top: 1px }`,
  }, ({ count, label, reset }) => {
    reset.subscribe(() => count(0))
    return <button onClick={() => count(count() + 1)}>{label}: {count} ({consume(theme, 'plain')})</button>
  })
  defineElement('v1-list', { params: { items: prop.value([]) } }, ({ items }) => {
    provide(theme, 'dark')
    return (
      <>
        <ul>{each(items, (item) => <li>{item}</li>, { fallback: 'none' })}</ul>
        {show(() => items().length > 1, () => <v1-count count={() => items().length} />)}
        <slot />
      </>
    )
  })
  defineElement('v1-card', { shadow: false, styles: 'v1-card h2 { top: 2px }' }, () => (
    <section><h2><slot name="title">Untitled</slot></h2><slot /></section>
  ))
  defineElement('v1-lit', { params: { text: prop.string('') } }, ({ text }) => html`<p title=${text}>${text}</p>`)
}

export const samplePage = () => (
  <main>
    <v1-list items={['a', 'b']}><v1-count count={3} /></v1-list>
    <v1-card>Body <b slot="title">Title</b><i slot="none">held</i></v1-card>
    <v1-lit text="lit" />
  </main>
)
