import 'elko/hydrate'
import { css, defineElement, event, prop, resource } from 'elko'

defineElement('x-rating', {
  params: { stars: prop.number(0), label: prop.string(''), tags: prop.json([]), rated: event() },
  styles: css`button { color: rgb(0, 128, 0) }`,
}, ({ stars, label, tags, rated }) => {
  const loaded = resource(() => new Promise((resolve) => setTimeout(resolve, 20, typeof document === 'undefined' ? 'server' : 'browser')))
  return (
    <>
      <button onClick={() => rated.send(stars() + 1)}>{label}: {stars}</button>
      <output>{() => tags().join('+')} {loaded}</output>
      <slot name="note" />
      <slot />
    </>
  )
})

defineElement('x-badge', { params: { stars: prop.number(0) }, shadow: false }, ({ stars }) => <b>{stars} stars</b>)
