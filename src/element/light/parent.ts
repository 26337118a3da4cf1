// A host framework takes the element for its children's parent, as a <div> would be, though they are inside its view.
import { isMarker } from '../../dom/server-markup.js'
import { waitingForMount } from '../../lifecycle/mounting.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { SLOT } from '../../view/markup-format.js'
import { hostOf } from '../host-of.js'
import type { LightDom } from './light-dom.js'
import { dropStandIn, positionOf } from './stand-ins.js'

const MARKERS = /<!--(\/?(elko|slot)[\d .]*|@\d+ \w*)?-->/g

/** The parents that hold some element's children. */
const holders = new WeakSet<Node>()

/** The real parent of `child`, or else `parent`, where the browser will refuse it as it would anywhere. */
function holderOf(child: Node | null, parent: Node): Node {
  const holder = unmasked(child)?.parentNode
  return holder && holders.has(holder) ? holder : parent
}

/** Preact finds a child's successor by skipping comments, and so steps out of the slot. This steps back in. */
function backInSlot(node: Node, parent: Node): Node {
  const closing = `/${SLOT}${hostOf(parent)?._running?._lightDom?._number}`
  let previous = unmasked(node).previousSibling
  while (previous?.nodeType === 8 && !previous.nodeValue!.includes(' ')) previous = previous.previousSibling
  return node.nodeType !== 8 && isMarker(previous, closing) ? previous : node
}

function put(method: string, parent: Node, node: Node, child: Node | null): Node {
  // During a build the caller is the view itself, which does mean a place after the slot.
  const position = child && (waitingForMount ? positionOf(child) : backInSlot(positionOf(child), parent))
  const holder = holderOf(position, parent)
  // Only a move within the document can keep a node's state.
  Reflect.get(Element.prototype, holder.isConnected ? method : 'insertBefore').call(holder, node, position)
  dropStandIn(node)
  return node
}

const METHODS = {
  insertBefore(this: Node, node: Node, child: Node | null): Node {
    return put('insertBefore', this, node, child)
  },
  moveBefore(this: Node, node: Node, child: Node | null): void {
    put(unmasked(node).isConnected ? 'moveBefore' : 'insertBefore', this, node, child)
  },
  appendChild(this: Node, node: Node): Node {
    return METHODS.insertBefore.call(this, node, null)
  },
  removeChild(this: Node, child: Node): Node {
    return Node.prototype.removeChild.call(holderOf(child, this), child)
  },
  replaceChild(this: Node, node: Node, child: Node): Node {
    if (node === child) return child
    METHODS.insertBefore.call(this, node, child)
    return METHODS.removeChild.call(this, child)
  },
}

/** For the real parent of a slot's children, which some hosts find through one of them and then use for all. */
export function actAsParent(parent: Node): void {
  if (holders.has(parent)) return
  holders.add(parent)
  // A form refuses a name that one of its fields has.
  Reflect.defineProperty(parent, 'insertBefore', { configurable: true, writable: true, value: METHODS.insertBefore })
}

function lightDomOf(element: Element): LightDom | undefined {
  const lightDom = hostOf(element)?._running?._lightDom
  return lightDom?._isIntact() ? lightDom : undefined
}

/** Has the members that change an element's children change the author's, and leave the view alone. */
export function redirectChildren(prototype: HTMLElement): void {
  const base = HTMLElement.prototype
  const replaceChildren = function (this: Element, ...nodes: (Node | string)[]): void {
    const lightDom = lightDomOf(this)
    if (lightDom) lightDom._replace(nodes)
    else base.replaceChildren.apply(this, nodes)
  }
  for (const [name, value] of Object.entries({ ...METHODS, replaceChildren })) {
    if (name in base) Object.defineProperty(prototype, name, { configurable: true, writable: true, value })
  }
  for (const name of ['textContent', 'innerText', 'innerHTML']) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Element): unknown {
        const text = Reflect.get(base, name, this) as string
        return name === 'innerHTML' ? text.replace(MARKERS, '') : text
      },
      set(this: Element, value: unknown): void {
        const lightDom = lightDomOf(this)
        if (!lightDom) return void Reflect.set(base, name, value, this)
        // After `innerHTML +=` the value starts with the view.
        const shown = name === 'innerHTML' && this.firstElementChild ? this.innerHTML : ''
        const isAddition = !!shown && typeof value === 'string' && value.startsWith(shown)
        const parsed = this.ownerDocument.createElement('div')
        Reflect.set(base, name, isAddition ? value.slice(shown.length) : value, parsed)
        if (isAddition) this.append(...parsed.childNodes)
        else lightDom._replace([...parsed.childNodes])
      },
    })
  }
}
