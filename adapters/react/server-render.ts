// Puts an element's view into the markup that React's server writes.
import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react'
import { type Provided, renderGuest, type Tag } from '../../src/server/guest.js'
import { DEFERRED, PROVIDER } from '../../src/view/markup-format.js'
import { HELD } from './hydration.js'
import type { Values } from './types.js'
import type { ServerRender } from './wrap.js'

/** What the elements further out provide. */
const Surroundings = /* @__PURE__ */ createContext<Provided>(undefined)

const REACT_NAMES: Record<string, string> = {
  formaction: 'formAction',
  formenctype: 'formEncType',
  formmethod: 'formMethod',
  formnovalidate: 'formNoValidate',
  formtarget: 'formTarget',
}
const FLAGS = /^(hidden|disabled|formnovalidate)$/

function toReact({ _name: name, _attributes: attributes }: Tag, more?: Values): ReactElement {
  const props = attributes.map(([key, text]) => [REACT_NAMES[key] ?? key, FLAGS.test(key) || text])
  return createElement(name, { ...Object.fromEntries(props), ...more })
}

export const useServerRender: ServerRender = (type, tag, written, props) => {
  const children = props.children as ReactNode
  const own = written.dangerouslySetInnerHTML as { __html: string } | undefined
  const attributes = new Map(
    Object.entries(written).filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  )
  const around = useContext(Surroundings)
  // A class from another copy of elko may keep its definition under another name.
  const guest = type._definition && renderGuest(tag, type._definition, props, attributes, around)
  const held: Values = { ...written, [DEFERRED]: '', [HELD]: '' }
  const shadow = guest?._shadow
  // React hydrates only children that are where it wrote them, and a light-DOM view would have them at its slots.
  const isShown = guest && (shadow || (children == null && !own))
  if (isShown) Object.assign(held, { [HELD]: guest._mark }, guest._provides && { [PROVIDER]: '' })

  if (children == null) {
    if (isShown) held.dangerouslySetInnerHTML = { __html: guest._markup + (own?.__html ?? '') }
    return createElement(tag, held)
  }
  const parts = [
    ...(shadow ? [toReact(shadow._template, { key: 'view', dangerouslySetInnerHTML: { __html: shadow._view } })] : []),
    ...(guest?._standIns.map((standIn, key) => toReact(standIn, { key })) ?? []),
  ]
  // The browser's tree has the same two places. The parser takes the template, and the element its stand-ins.
  return createElement(
    Surroundings.Provider,
    { value: guest?._provided ?? around },
    createElement(tag, held, parts, children),
  )
}
