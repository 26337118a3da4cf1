import { resolve } from '../view/attributes.js'
import { describe, type Description, type View } from '../view/description.js'
import { documentFor } from './creation.js'
import { selfMounting } from './mount.js'
import type { Place } from './place.js'

/** A string, or a `TrustedHTML` where a page requires one. */
export type Markup = string | { toString(): string }

function parse(markup: Markup, place: Place): Node {
  const template = place._document.createElement('template')
  const namespace = place._namespaceOf('')
  const { content } = template
  if (namespace) {
    // Markup is parsed in the namespace of the element that receives it.
    const context = content.ownerDocument.createElementNS(namespace, (place._parent as Element).localName)
    context.innerHTML = markup as string
    content.append(...context.childNodes)
  } else {
    template.innerHTML = markup as string
  }
  return documentFor(place, '-').importNode(content, place._creation ?? true)
}

const UnsafeHTML = /* @__PURE__ */ selfMounting('unsafeHTML', (params: { unsafeHTML: Markup }, place) =>
  place._foreign(parse(params.unsafeHTML, place), true),
)

function LiveHTML({ markup }: { markup: unknown }): View {
  return () => unsafeHTML(resolve(markup) as Markup)
}

/** Shows a string as markup. Never give it text that a user could have written. */
export function unsafeHTML(markup: Markup | null | undefined | (() => Markup | null | undefined)): Description {
  if (typeof markup === 'function') return describe(LiveHTML, { markup })
  return markup == null ? describe(() => null, {}) : describe(UnsafeHTML, { unsafeHTML: markup })
}
