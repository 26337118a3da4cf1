// Astro loads this on the server. It is not for direct use.
import { unsafeHTML } from '../../src/dom/unsafe-html.js'
import { Owner } from '../../src/reactive/kernel/owner.js'
import { writeElement } from '../../src/server/element.js'
import { attribute } from '../../src/server/escape.js'
import type { Part } from '../../src/server/output.js'
import { type Piece, startOfRender } from '../../src/server/position.js'
import { nextStretch } from '../../src/server/render.js'
import { Writer } from '../../src/server/writer.js'
import type { Props } from '../../src/view/description.js'
import { type DefinedClass, registeredTag, serverRegistry } from '../../src/view/params/definition.js'
import { type Child, childrenOf } from './server-slots.js'

type Slots = Record<string, string>

interface Metadata {
  displayName?: string
  hydrate?: string
}

function isElementClass(component: unknown): component is DefinedClass {
  return typeof component === 'function' && 'observedAttributes' in component && 'params' in component
}

function tagOf(component: unknown, name = 'this class'): string {
  const tag = registeredTag(component)
  if (tag) return tag
  throw TypeError(
    `elko/astro: ${name} has no tag. Use the class that defineElement returns. ` +
      'If it is from a package, add that to vite.ssr.noExternal, so that it shares this copy of elko',
  )
}

function pieceOf({ slot, markup }: Child): Piece {
  return { _slot: slot, _isContent: true, _write: (output) => output._add(markup) }
}

async function renderElement(tag: string, props: Props, children: Child[]): Promise<string> {
  const { _definition: definition } = serverRegistry.get(tag)!
  const markup = children.map((child) => child.markup).join('')
  const given = { ...props, children: unsafeHTML(markup) }
  const [owner, at] = [new Owner(), startOfRender(undefined, true)]
  const remaining: Part[] = [
    { _write: (output) => writeElement(new Writer(output, at), tag, definition, given, owner, children.map(pieceOf)) },
  ]
  let html = ''
  try {
    for (let next; (next = await nextStretch(remaining, owner)); ) html += next
    return html
  } finally {
    owner.dispose()
  }
}

/** Astro sends a slot's content a second time unless it finds one of these. */
function slotMarks(slots: Slots): string {
  return Object.keys(slots)
    .map((name) => `<astro-slot${attribute('name', name === 'default' ? null : name)}></astro-slot>`)
    .join('')
}

export default {
  name: 'elko',
  supportsAstroStaticSlot: true,
  check: async (component: unknown): Promise<boolean> => isElementClass(component),

  /** The element has `defer-hydration`, so another instance's script does not wake it. */
  async renderToStaticMarkup(
    component: unknown,
    props: Props,
    slots: Slots,
    metadata?: Metadata,
  ): Promise<{ html: string }> {
    const html = await renderElement(tagOf(component, metadata?.displayName), props, childrenOf(slots))
    return { html: metadata?.hydrate ? html + slotMarks(slots) : html }
  },
}
