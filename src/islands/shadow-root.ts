import { read } from './read.js'

/** Where an element finds a closed shadow root that was attached for it. */
const SHADOW_ROOT = Symbol.for('elko.root')

type Host = Element & { [SHADOW_ROOT]?: ShadowRoot }

export function rootOf(element: Host): ShadowRoot | undefined {
  return read(element, 'shadowRoot') ?? element[SHADOW_ROOT]
}

/** `DOMParser` and `innerHTML`, which routers use, leave a server's shadow root an inert template. */
export function attachRoot(element: Host): void {
  const template = element.querySelector<HTMLTemplateElement>(':scope>[shadowrootmode]')
  if (!template) return
  const option = (name: string): string | null => template.getAttribute(`shadowroot${name}`)
  element[SHADOW_ROOT] ??= element.shadowRoot ?? element.attachShadow({
    mode: option('mode') as ShadowRootMode,
    delegatesFocus: option('delegatesfocus') !== null,
    clonable: option('clonable') !== null,
    serializable: option('serializable') !== null,
    slotAssignment: (option('slotassignment') ?? 'named') as SlotAssignmentMode,
    ...(option('customelementregistry') !== null && { customElementRegistry: null! }),
  })
  element[SHADOW_ROOT].replaceChildren(template.content)
  template.remove()
}
