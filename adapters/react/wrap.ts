import {
  createElement,
  forwardRef,
  type NamedExoticComponent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  version,
} from 'react'
import type { ElementClass } from '../../src/element/types.js'
import { kebabCase } from '../../src/view/attributes.js'
import { type DefinedClass, registeredTag } from '../../src/view/params/definition.js'
import { listenersOf } from '../../src/view/params/listeners.js'
import type { ParamSpecs, Prop } from '../../src/view/params/specs.js'
import { asOnDiv } from './attributes.js'
import { release, useWasHydrated } from './hydration.js'
import type { Values } from './types.js'

/** Renders the tag on a server. `written` are the props that React is to write, and `props` are all of the user's. */
export type ServerRender = (type: DefinedClass, tag: string, written: Values, props: Values) => ReactElement

const NO_MARKUP = { __html: '' }
const isBrowser = typeof document !== 'undefined'
const setsProperties = isBrowser && parseInt(version) >= 19
// React 18 warns of a layout effect on a server.
const useCommit = isBrowser ? useLayoutEffect : useEffect

/** What React can set before it connects the element, so that the component starts with its first values. */
function initialValues(specs: Map<string, Prop | undefined>, props: Values): Values {
  const values: Values = {}
  for (const [name, spec] of specs) {
    const value = props[name]
    const attribute = spec?.options.attribute ?? kebabCase(name)
    if (value == null) continue
    if (setsProperties) values[name] = value
    else if (!attribute || spec?.type === 'custom') continue
    else if (spec?.type === 'json') values[attribute] = JSON.stringify(value)
    else if (value !== false || (spec && !/^(disabled|required)$/.test(name)))
      values[attribute] = value === true ? '' : String(value)
  }
  return values
}

function tagOf(type: CustomElementConstructor): string {
  const tag = (typeof type === 'function' && globalThis.customElements?.getName?.(type)) || registeredTag(type)
  if (!tag) throw TypeError('elko: createComponent needs a registered element class, or its tag as a second argument')
  return tag
}

export function wrap(type: ElementClass<ParamSpecs>, tag = tagOf(type), onServer?: ServerRender): NamedExoticComponent {
  const isFormControl = 'formAssociated' in type
  const events = listenersOf(type.params, isFormControl)
  const specs = new Map<string, Prop | undefined>(
    isFormControl ? ([['name'], ['disabled'], ['required']] as never) : [],
  )
  for (const [name, spec] of Object.entries(type.params)) if (spec.kind === 'prop') specs.set(name, spec)

  const component = forwardRef<HTMLElement, Values>((props, ref) => {
    const element = useRef<HTMLElement & Values>(null)
    const committed = useRef<Values | undefined>(undefined)
    const [edits, countEdit] = useReducer((count: number) => count + 1, 0)
    // Made once, so that React does not apply what the effects below apply.
    const [{ initial, hear }] = useState(() => {
      const hear = (event: Event): void => {
        for (const [name, eventType] of events) {
          const listener = eventType === event.type && ((committed.current ?? props)[name] as EventListener | undefined)
          if (!listener) continue
          listener(event)
          if (name === 'onInput' || name === 'onChange') countEdit()
        }
      }
      const initial = initialValues(specs, props)
      // React 19 adds these before it connects the element, so they hear what is sent as it starts.
      for (const eventType of setsProperties ? events.values() : []) {
        if (!(`on${eventType}` in HTMLElement.prototype) && /^[a-z]/.test(eventType)) initial[`on${eventType}`] = hear
      }
      return { initial, hear }
    })
    const wasHydrated = useWasHydrated()
    useImperativeHandle(ref, () => element.current!, [])

    useCommit(() => {
      const target = element.current!
      for (const eventType of events.values()) target.addEventListener(eventType, hear)
      return () => events.forEach((eventType) => target.removeEventListener(eventType, hear))
    }, [])

    useCommit(() => {
      const [target, previous] = [element.current!, committed.current]
      committed.current = props
      for (const name of specs.keys()) {
        const isCurrent = previous ? Object.is(previous[name], props[name]) : props[name] === undefined
        if (!isCurrent && (previous || target[name] !== props[name])) target[name] = props[name]
      }
      if (previous) return
      if (wasHydrated) release(target, props)
      // React focuses a built-in control, but not a <div>, nor what a server has written.
      else if (isFormControl && props.autoFocus) target.focus()
    })

    // A controlled field goes back to React's value after an edit that React did not take.
    useCommit(() => {
      for (const name of edits ? ['value', 'checked'] : []) {
        if (props[name] !== undefined && element.current![name] !== props[name]) element.current![name] = props[name]
      }
    }, [edits])

    const children = typeof props.children === 'boolean' ? null : (props.children as ReactNode)
    const others = Object.entries(props).filter(([name]) => name !== 'children' && !specs.has(name) && !events.has(name))
    const written: Values = { ...asOnDiv(others, type, setsProperties), ...initial, suppressHydrationWarning: true }
    const defined = type as unknown as DefinedClass
    if (onServer && !isBrowser) return onServer(defined, tag, written, { ...props, children })
    written.ref = element
    if (children == null) {
      // So that React leaves the server's view alone.
      if (wasHydrated && defined._definition?._shadow === false) written.dangerouslySetInnerHTML ??= NO_MARKUP
      return createElement(tag, written)
    }
    // The server has its shadow root in the first place, and `useId` counts places.
    return createElement(tag, written, null, children)
  })
  component.displayName = tag
  return component
}
