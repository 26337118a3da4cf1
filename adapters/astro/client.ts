// Astro loads this in the browser, for an island that wakes. It is not for direct use.
import '../../src/hydrate.js'
import { render } from '../../src/dom/render.js'
import { defuse } from '../../src/view/attributes.js'
import { jsx, type Props } from '../../src/view/description.js'
import { DEFERRED } from '../../src/view/markup-format.js'
import { type DefinedClass, registeredTag } from '../../src/view/params/definition.js'
import { nodesOf } from './client-slots.js'

type Wake = (
  type: CustomElementConstructor,
  props: Props,
  slots: Record<string, string>,
  directive: { client: string },
) => void

/** By island, the props that it last had. */
const lastProps = new WeakMap<Element, Props>()

function tagOf(type: CustomElementConstructor): string {
  const tag = registeredTag(type) ?? customElements.getName?.(type)
  if (!tag) throw TypeError('elko/astro: an island needs the class that defineElement returns')
  return tag
}

function setProps(
  element: Element,
  { _definition: { _props: declared } }: DefinedClass,
  props: Props,
  last?: Props,
): void {
  for (const { _name: name, _attribute: attribute } of declared) {
    // At first, what the server has put in an attribute is there already, and the page may have changed it since.
    const isDue =
      last ?
        !Object.is(last[name], props[name])
      : props[name] !== undefined && !(attribute && element.hasAttribute(attribute))
    if (isDue) Reflect.set(element, name, defuse(name, props[name]))
  }
}

/** Astro calls the result again when a navigation gives new props to an island with `transition:persist`. */
export default function renderer(island: HTMLElement): Wake {
  return (type, props, slots, { client }) => {
    const [tag, last] = [tagOf(type), lastProps.get(island)]
    lastProps.set(island, props)
    if (client === 'only' && !last) {
      island.replaceChildren()
      const dispose = render(jsx(tag, { ...props, children: nodesOf(slots) }), island)
      island.addEventListener('astro:unmount', dispose, { once: true })
      return
    }
    const element = [...island.children].find((child) => child.localName === tag)
    if (!element) throw Error(`elko/astro: <${tag}> is no longer in its island`)
    setProps(element, type as DefinedClass, props, last)
    element.removeAttribute(DEFERRED)
  }
}
