import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  version,
} from 'react'
import type { ElementClass, ElkoElement, PropsOf } from '../../src/element/types.js'
import { kebabCase } from '../../src/view/attributes.js'
import { serverRegistry } from '../../src/view/params/definition.js'
import { listenersOf } from '../../src/view/params/listeners.js'
import type { ElementEvent, ParamSpecs, Prop } from '../../src/view/params/specs.js'

type Values = Record<string, unknown>

type Listeners<Specs extends ParamSpecs> = {
  [
    Name in keyof Specs & string as Specs[Name] extends ElementEvent ? `on${Capitalize<Name>}`
    : Specs[Name] extends { options: infer Options } ?
      'notify' extends keyof Options ?
        `on${Capitalize<Name>}Changed`
      : never
    : never
  ]?: (event: CustomEvent<Specs[Name] extends ElementEvent<infer T> | Prop<infer T> ? T : never>) => unknown
}

type SubmitterProps = Partial<Record<'formaction' | 'formenctype' | 'formmethod' | 'formtarget' | 'formnovalidate', string>>
type FormProps<Extra> = Partial<Pick<Extra, keyof Extra & ('name' | 'value' | 'disabled' | 'required' | 'type')>> &
  (Extra extends { form: unknown } ? { form?: string } : unknown) &
  (Extra extends { type: unknown } ? SubmitterProps : unknown)
type OwnProps<Specs extends ParamSpecs, Extra> = Partial<PropsOf<Specs>> & Listeners<Specs> & FormProps<Extra>

/** The props of the React component for an element with these `params`. */
export type ElementProps<Specs extends ParamSpecs, Extra = unknown> = OwnProps<Specs, Extra> &
  Omit<HTMLAttributes<ElkoElement<Specs> & Extra>, keyof OwnProps<Specs, Extra>>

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
  const tag =
    (typeof type === 'function' && globalThis.customElements?.getName(type)) ||
    [...serverRegistry].find((entry) => entry[1] === type)?.[0]
  if (!tag) throw TypeError('elko: createComponent needs a registered element class, or its tag as a second argument')
  return tag
}

/** Wraps an element class in a React component. Its `ref` is the element, with the commands and queries as methods. */
export function createComponent<Specs extends ParamSpecs, Extra>(
  type: ElementClass<Specs, Extra>,
  tag: string = tagOf(type),
): ForwardRefExoticComponent<ElementProps<Specs, Extra> & RefAttributes<ElkoElement<Specs> & Extra>> {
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
    })

    // A controlled field goes back to React's value after an edit that React did not take.
    useCommit(() => {
      for (const name of edits ? ['value', 'checked'] : []) {
        if (props[name] !== undefined && element.current![name] !== props[name]) element.current![name] = props[name]
      }
    }, [edits])

    const others: Values = {}
    for (const [name, value] of Object.entries(props)) {
      // React 19 would assign `form` to the read-only property, so it goes by a name that has none.
      const written =
        name === 'className' ? 'class'
        : name === 'form' && setsProperties ? 'FORM'
        : name
      if (!specs.has(name) && !events.has(name)) others[written] = value
    }
    return createElement(tag, { ...others, ...initial, ref: element, suppressHydrationWarning: true })
  })
  component.displayName = tag
  return component as never
}
