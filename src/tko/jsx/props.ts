// Takes the bindings out of a JSX element's props: `ko-*`, and the params of a registered component.
import { components } from '../../bindings/components/components.js'
import { notifyChildrenComplete } from '../../bindings/engine/binding-event.js'
import { cleanNode } from '../../bindings/nodes/disposal.js'
import { findState } from '../../bindings/nodes/state.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { DEV } from '../../reactive/dev.js'
import { addCleanUp, type Owner } from '../../reactive/kernel/owner.js'
import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import { warn } from '../../reactive/warn.js'
import { type Props, textOf, type View } from '../../view/description.js'
import { KO_NAME, stringValueOf } from '../../view/ko-strings.js'
import { serverRegistry } from '../../view/params/definition.js'
import { hasKoProp } from '../../view/prop-rewriting.js'
import { setJsxBindings, StringValue } from '../providers/ko-attributes.js'
import { noteViewElement, templateHolders, textGuard } from '../providers/written-text.js'
import { bindOnMount, boundViewOf } from './activation.js'
import { placeholderFor } from './placeholders.js'

const FLOW = 'foreach|each|if|ifnot|unless|else|elseif|with|using|let|template|component|slot'
/** The bindings that decide whether, how often or in which context their content shows. */
const FLOW_NAME = new RegExp(`^(${FLOW})$`)
const FLOW_IN_STRING = new RegExp(`(^|,)\\s*(${FLOW})\\s*(:|,|$)`)
/** On a component's tag these are params, and also apply to the element. */
const ALSO_ATTRIBUTE = /^(id|class|style|slot|part|role|hidden)$|^(data|aria)-/

function isComponent(tag: string): boolean {
  if (!components.isRegistered(tag) || (globalThis.customElements ?? serverRegistry).get(tag)) return false
  if (tag.includes('-')) return true
  return !!globalThis.document && !!components.getComponentNameForNode(document.createElement(tag))
}

/** Has `use` called with the element, before the view's own `ref`. */
function withRef(props: Props, use: (element: Element) => void): Props {
  const { ref } = props
  // It is left for the view to report.
  if (ref && typeof ref !== 'function') return props
  return {
    ...props,
    ref(element: Element) {
      use(element)
      ;(ref as typeof use | undefined)?.(element)
    },
  }
}

/** Elsewhere in a view such a function is live, so this is an easy slip. One written in place has the prop's name. */
function warnOfInlineFunction(name: string, value: unknown): void {
  const showsValue = /^ko-(text|html|visible|hidden|enable|disable|if|ifnot|unless|elseif|foreach|each|class|css)$/
  if (typeof value === 'function' && value.name === name && showsValue.test(name)) {
    warn(`${name} takes a function as its value, and does not call it. Write ${name}={pureComputed(() => …)}`)
  }
}

/** Sorts the props into the bindings, a component's params, and those that the view applies as usual. */
function sortProps(tag: string, props: Props, hasParams: boolean): [bindings: Props, rest: Props] {
  const [bindings, params, rest]: Props[] = [{}, {}, {}]
  for (const [name, value] of Object.entries(props)) {
    const text = KO_NAME.test(name) ? stringValueOf(props, name) : undefined
    if (text !== undefined) {
      // Spelled in another way it is no binding, and as an attribute it would become one.
      if (name.startsWith('ko-')) bindings[name.slice(3)] = new StringValue(text)
    } else if (name.startsWith('ko-')) {
      bindings[name.slice(3)] = value
      if (DEV) warnOfInlineFunction(name, value)
      // As an attribute, an expression also works in any copy that a handler makes of the element.
      if (typeof value === 'string') rest[`attr:${name}`] = value
    } else if (hasParams && !/^(children|ref|data-bind)$|^(on|attr|prop):/.test(name)) {
      params[name] = value
      if (ALSO_ATTRIBUTE.test(name)) rest[name] = value
    } else {
      rest[name] = value
    }
  }
  if (hasParams) bindings.component = { name: tag, params }
  if (DEV && params.params) {
    warn(`<${tag} params={{…}}> gives the component one param, named "params". Write each param as an attribute`)
  }
  return [bindings, rest]
}

/** The text that `ko-text` will show, so that a server can write it and hydration finds it. */
function initialText(value: unknown): string | undefined {
  if (value instanceof StringValue) return value._text
  const shown = typeof value === 'string' ? undefined : outside(() => unwrap(value))
  return typeof shown === 'boolean' ? `${shown}` : textOf(shown)
}

function placeholdersFor(children: unknown, owner: Owner): Node[] {
  // One each, so that slots can tell them apart.
  const views = ([children] as unknown[]).flat(Infinity).filter((child) => textOf(child) !== '')
  // A plain copy of text will do, unless it could be taken for a template.
  const isPlain = (view: unknown): view is string => typeof view === 'string' && !view.includes('{{')
  return views.map((view) => (isPlain(view) ? new Text(view) : placeholderFor(view as View, owner)))
}

/** A view's regions change a select's options without telling its `value` or `selectedOptions`. */
function followOptions(select: Element, owner: Owner): void {
  const observer = new MutationObserver(() => findState(select)?._bound && notifyChildrenComplete(select))
  observer.observe(select, { childList: true, subtree: true })
  addCleanUp(owner, () => observer.disconnect())
}

export function takeBindings(tag: string, props: Props, owner?: Owner): Props {
  const isComponentTag = isComponent(tag)
  // Elsewhere `data-bind` waits for `applyBindings`, which may even be another library's.
  const bindingString = 'data-bind' in props && boundViewOf(owner) ? `${props['data-bind']}` : ''
  if (!isComponentTag && !bindingString && !hasKoProp(props)) {
    return textGuard && owner ? withRef(props, noteViewElement) : props
  }

  const [bindings, rest] = sortProps(tag, props, isComponentTag && typeof props.params !== 'string')
  const isFlow =
    isComponentTag || FLOW_IN_STRING.test(bindingString) || Object.keys(bindings).some((name) => FLOW_NAME.test(name))
  if (isFlow) rest.children = undefined
  else if ('text' in bindings) rest.children = initialText(bindings.text)
  if (!owner) return rest

  const activate = bindOnMount(owner)
  return withRef(rest, (element) => {
    setJsxBindings(element, bindings)
    noteViewElement(element)
    if (isFlow) {
      templateHolders.add(element)
      unmasked(element).append(...placeholdersFor(props.children, owner))
    } else if (tag === 'select' && props.children && !('options' in bindings)) {
      followOptions(element, owner)
    }
    addCleanUp(owner, () => cleanNode(element))
    activate(element)
  })
}
