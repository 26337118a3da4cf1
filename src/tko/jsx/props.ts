// Takes the bindings out of a JSX element's props: `ko-*`, and the params of a registered component.
import { notifyChildrenComplete } from '../../bindings/engine/binding-event.js'
import { cleanNode } from '../../bindings/nodes/disposal.js'
import { findState } from '../../bindings/nodes/state.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { DEV } from '../../reactive/dev.js'
import { addCleanUp, type Owner } from '../../reactive/kernel/owner.js'
import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import { warn } from '../../reactive/warn.js'
import { type Props, textOf } from '../../view/description.js'
import { KO_NAME } from '../../view/ko-strings.js'
import { isTko } from '../mode.js'
import { setJsxBindings, StringValue } from '../providers/ko-attributes.js'
import { noteViewElement, templateHolders } from '../providers/written-text.js'
import { bindOnMount, boundViewOf } from './activation.js'
import { flatten } from './iterables.js'
import { LateComponent, mayBecomeComponent } from './late-component.js'
import { appliesToElement, hasParamsText, isComponent, paramsOf } from './params.js'
import { placeholderForContent } from './placeholders.js'
import { ownerOfDataContent, stringValue } from './strings.js'

// The bindings that decide whether, how often or in which context their content shows, as they are in `data-bind`.
const BRINGS_DATA = /(^|,)\s*(foreach|each|with|using|let|template)\s*(:|,|$)/
const IS_BRANCH = /(^|,)\s*(if|ifnot|unless|else|elseif)\s*(:|,|$)/
const FILLS_SLOTS = /(^|,)\s*(component|slot)\s*(:|,|$)/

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

function hasBindings(props: Props): boolean {
  // With TKO's behaviour the other spellings hold values too, and must not reach the element as attributes.
  for (const name in props) if (isTko ? KO_NAME.test(name) : name.startsWith('ko-')) return true
  return false
}

/** Sorts the props into the bindings and those that the view applies as usual. `component` takes them as params. */
function sortProps(props: Props, component: string | undefined, owner?: Owner): [bindings: Props, rest: Props] {
  const [bindings, rest]: Props[] = [{}, {}]
  for (const [name, value] of Object.entries(props)) {
    const text = KO_NAME.test(name) ? stringValue(props, name, owner) : undefined
    if (text !== undefined) {
      // Spelled in another way it is no binding, and as an attribute it would become one.
      if (name.startsWith('ko-')) bindings[name.slice(3)] = new StringValue(text)
    } else if (name.startsWith('ko-')) {
      bindings[name.slice(3)] = value
      if (DEV) warnOfInlineFunction(name, value)
      // As an attribute, an expression also works in any copy that a handler makes of the element.
      if (typeof value === 'string') rest[`attr:${name}`] = value
    } else if (!component || appliesToElement(name, value)) {
      rest[name] = value
    }
  }
  if (component) bindings.component = { name: component, params: paramsOf(component, props, owner) }
  return [bindings, rest]
}

/** The text that `ko-text` will show, so that a server can write it and hydration finds it. */
function initialText(value: unknown): string | undefined {
  if (value instanceof StringValue) return value._text
  const shown = typeof value === 'string' ? undefined : outside(() => unwrap(value))
  return typeof shown === 'boolean' ? `${shown}` : textOf(shown)
}

/** Gives `element` its children as a template, for a binding to show. */
function holdTemplate(element: Element, children: unknown, owner: Owner): void {
  // One each, so that slots can tell them apart.
  const views = flatten(children).filter((child) => textOf(child) !== '')
  // A plain copy of text will do, unless it could be taken for a template.
  const isPlain = (view: unknown): view is string => typeof view === 'string' && !view.includes('{{')
  const nodes = views.map((view) => (isPlain(view) ? new Text(view) : placeholderForContent(view, owner)))
  templateHolders.add(element)
  unmasked(element).append(...nodes)
}

/** A view's regions change a select's options without telling its `value` or `selectedOptions`. */
function followOptions(select: Element, owner: Owner): void {
  const observer = new MutationObserver(() => findState(select)?._bound && notifyChildrenComplete(select))
  observer.observe(select, { childList: true, subtree: true })
  addCleanUp(owner, () => observer.disconnect())
}

/** Has `rest` mounted so that the element still gets its params if a component takes its tag before it is bound. */
function awaitingComponent(props: Props, rest: Props, owner: Owner): Props {
  const view = boundViewOf(owner)
  const late = new LateComponent(rest, !!view && !view._final)
  return withRef(late._props, (element) =>
    late._watch(element, (name) => {
      setJsxBindings(element, sortProps(props, name, owner)[0])
      holdTemplate(element, props.children, owner)
      addCleanUp(owner, () => cleanNode(element))
    }),
  )
}

function withBindings(tag: string, props: Props, isComponentTag: boolean, bindingString: string, owner?: Owner): Props {
  const hasParams = isComponentTag && !hasParamsText(props, owner)
  const [bindings, rest] = sortProps(props, hasParams ? tag : undefined, owner)
  const names = [...Object.keys(bindings), bindingString].join()
  const isFlow = isComponentTag || [BRINGS_DATA, IS_BRANCH, FILLS_SLOTS].some((kind) => kind.test(names))
  if (isFlow) rest.children = undefined
  else if ('text' in bindings) rest.children = initialText(bindings.text)
  if (!owner) return rest

  const activate = bindOnMount(owner)
  const bringsData = isTko && BRINGS_DATA.test(names)
  const mayBeLate = !isComponentTag && mayBecomeComponent(tag, props, owner)
  return withRef(mayBeLate ? awaitingComponent(props, rest, owner) : rest, (element) => {
    setJsxBindings(element, bindings)
    noteViewElement(element)
    if (isFlow) holdTemplate(element, props.children, bringsData ? ownerOfDataContent(owner) : owner)
    else if (tag === 'select' && props.children && !('options' in bindings)) followOptions(element, owner)
    addCleanUp(owner, () => cleanNode(element))
    activate(element)
  })
}

export function takeBindings(tag: string, props: Props, owner?: Owner): Props {
  const isComponentTag = isComponent(tag)
  // Elsewhere `data-bind` waits for `applyBindings`, which may even be another library's.
  const bindingString = 'data-bind' in props && boundViewOf(owner) ? `${props['data-bind']}` : ''
  if (isComponentTag || bindingString || hasBindings(props)) {
    return withBindings(tag, props, isComponentTag, bindingString, owner)
  }
  return owner && mayBecomeComponent(tag, props, owner) ? awaitingComponent(props, props, owner) : props
}
