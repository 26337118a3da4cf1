type Args = Readonly<Record<string, unknown>>

/** Storybook keeps one signal while only the args change, and makes another when it remounts the story. */
export type Render = (args: Args, context?: { abortSignal?: AbortSignal }) => HTMLElement

interface Shown {
  element: HTMLElement
  args: Args
}

function apply(element: HTMLElement, name: string, value: unknown): void {
  if (name === 'children') {
    if (value instanceof Node) element.replaceChildren(value)
    else element.innerHTML = String(value ?? '')
  } else if (name in element && (value !== undefined || !(name in HTMLElement.prototype) || isOwnProp(element, name))) {
    Reflect.set(element, name, value)
  } else if (value == null || (value === false && !name.startsWith('aria-'))) {
    element.removeAttribute(name)
  } else if (typeof value !== 'object' && typeof value !== 'function') {
    element.setAttribute(name, String(value))
  }
}

function isOwnProp(element: HTMLElement, name: string): boolean {
  return name in (element as HTMLElement & { observables: object }).observables
}

/** `listeners` says which args are listeners, and for what. A change of args keeps the element, and so its state. */
export function createRender(tag: string, listeners: Map<string, string>): Render {
  const shownBySignal = new WeakMap<AbortSignal, Shown>()

  function create(): Shown {
    const shown: Shown = { element: document.createElement(tag), args: {} }
    for (const [arg, type] of listeners) {
      shown.element.addEventListener(type, (event) => (shown.args[arg] as EventListener | undefined)?.(event))
    }
    return shown
  }

  return (args, { abortSignal } = {}) => {
    const shown = (abortSignal && shownBySignal.get(abortSignal)) ?? create()
    const previous = shown.args
    if (abortSignal) shownBySignal.set(abortSignal, shown)
    shown.args = args
    for (const name of Object.keys({ ...previous, ...args })) {
      if (!listeners.has(name) && !Object.is(previous[name], args[name])) apply(shown.element, name, args[name])
    }
    return shown.element
  }
}
