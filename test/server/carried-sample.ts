import { boundary, defineElement, each, h, prop, resource, uniqueId } from 'elko'

/** The element in format-v2-carried.html. Its loads are noted in `loads`. */
export function defineSample(loads) {
  const Row = ({ name }) => h('li', { id: uniqueId() }, resource(async () => (loads.push(name), `<${name}>`)))
  defineElement('v2-feed', { params: { post: prop.number(1) } }, ({ post }) => {
    const names = resource(async () => (loads.push(post()), ['é', 'bad']), { initial: [] })
    return h('ul', null, each(names, (name) => boundary(() => (name === 'bad' ? name.no.such : h(Row, { name })), () => h('li', null, '?'))))
  })
}
