import { resolve } from '../view/attributes.js'
import { type Description, jsx, MOUNT, type View } from '../view/description.js'
import { foreignNamespace, type Place } from './place.js'

/** A string, or a `TrustedHTML` where a page requires one. */
export type Markup = string | { toString(): string }

function parse(markup: Markup, place: Place): Node {
  const template = place._document.createElement('template')
  const namespace = foreignNamespace('', place._parent)
  const { content } = template
  if (namespace) {
    // Markup is parsed in the namespace of the element that receives it.
    const context = content.ownerDocument.createElementNS(namespace, (place._parent as Element).localName)
    context.innerHTML = markup as string
    while (context.firstChild) content.append(context.firstChild)
  } else {
    template.innerHTML = markup as string
  }
  return place._document.importNode(content, place._creation ?? true)
}

const UnsafeHTML = /* @__PURE__ */ Object.assign(
  (): View => {
    throw Error('elko: a view from unsafeHTML can be shown only by the copy of elko that made it')
  },
  { [MOUNT]: (params: { unsafeHTML: Markup }, place: Place) => place._foreign(parse(params.unsafeHTML, place)) },
)

function LiveHTML({ markup }: { markup: unknown }): View {
  return () => unsafeHTML(resolve(markup) as Markup)
}

/** Shows a string as markup. Never give it text that a user could have written. */
export function unsafeHTML(markup: Markup | null | undefined | (() => Markup | null | undefined)): Description {
  if (typeof markup === 'function') return jsx(LiveHTML, { markup })
  return markup == null ? jsx(() => null, {}) : jsx(UnsafeHTML, { unsafeHTML: markup })
}
