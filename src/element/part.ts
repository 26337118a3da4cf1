/*
 * An element is a core (create-class.ts and host.ts) and parts. The core imports no part, so a bundle holds only those
 * that something else imports:
 *
 *   query(), formControl(), onMove()…             bring their own code
 *   defineElement and elementClass                bring every part that options can ask for (all-parts.ts)
 *   elko/compiler, under `slim`                   names the parts that a definition's options do ask for
 */
import type { Place } from '../dom/place.js'
import type { AnyComponent } from '../view/description.js'
import type { Definition, ElementOptions } from '../view/params/definition.js'
import type { ElementEvent } from '../view/params/specs.js'
import type { Styles } from '../view/styles.js'
import type { ElementProp } from './element-prop.js'
import type { ElementRoot } from './element-root.js'
import type { Host } from './host.js'

export type CoreClass = CustomElementConstructor & { observedAttributes: string[] }

/** What an element does about a server's markup, islands and `defer-hydration`. */
export interface ServerSupport {
  /** Whether the element has any of the attributes by which a server or an island speaks to it. */
  _isMarked(element: Element): boolean
  /** Whether the element must not start yet. If so, it is connected again when it may. */
  _mustWait(host: Host): boolean
  /** Takes what a server has sent. Returns a place if its nodes are adopted. */
  _take(host: Host): Place | undefined
  /** The shadow root that the element has already, which may be closed. */
  _givenRoot(host: Host): ShadowRoot | null
  _unmark(element: Element): void
  _attributeChanged(host: Host, name: string, text: string | null): void
  /** Whether a tag that is defined again takes the new definition. */
  _redefines(): boolean
}

/** The places where the core calls a part. A definition has one of each at most, from the last part that has it. */
export interface Hooks {
  /** The class of a prop that has the option `reflect`. */
  _reflectedProp?: typeof ElementProp
  /** Called before and after the subscribers of a prop with the option `notify` are queued. */
  _notify?(prop: ElementProp, marked: boolean): void
  /** A command or an event is declared by plain data, which may be another copy's or written by hand. */
  _createCommand?(host: Host, name: string): object
  _createEvent?(host: Host, name: string, spec: ElementEvent): object
  _constructed?(host: Host): void
  /** At each connection, once the shadow root is there. */
  _rootAttached?(host: Host): void
  /** At each connection, because a move to another document or root leaves the sheets behind. */
  _styleShadow?(root: ShadowRoot, styles: Styles, isNew: boolean): void
  _styleLight?(host: Host, styles: Styles): void
  /** Readies an element with no shadow root for its view, and returns the node that the view goes before. */
  _openLight?(host: Host, owner: ElementRoot, isAdopted: boolean): Node
  /** The component's second argument. */
  _access?(host: Host): object
  _viewBuilt?(host: Host, owner: ElementRoot, end: Place): void
  /** The author's children in markup that a server may have written as light DOM. */
  _authorsNodes?(element: Element): ChildNode[]
  _server?: ServerSupport
}

export interface Part extends Hooks {
  /** Called for each part, before anything is made of the options. `label` names the element in errors. */
  _check?(label: string, options: ElementOptions, component: AnyComponent): void
  /** Called for each part, with the new class. */
  _extend?(type: CoreClass, definition: Definition): void
}

export interface ElementDefinition extends Definition {
  _hooks: Hooks
}
