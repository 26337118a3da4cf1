// Takes the props of one of our elements from a view, and puts them where a browser finds them.
import { readLive } from '../reactive/live.js'
import { isObservable } from '../reactive/observable.js'
import { defuse, isSingledOut, resolve } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { PROPS } from '../view/markup-format.js'
import type { Definition } from '../view/params/definition.js'
import type { PropValue } from '../view/params/prop-value.js'
import { addAttribute, type Attributes } from './attributes.js'
import { serializationError } from './serialize-props.js'

/** What a name in JSX means to an element. */
interface Names {
  /** By each name that sets a prop: its index, and whether its value has to be checked. */
  _props: Map<string, { _index: number; _isSingledOut: boolean }>
  _observed: Set<string | false>
}

const namesByDefinition = new WeakMap<Definition, Names>()

function namesOf(definition: Definition): Names {
  let names = namesByDefinition.get(definition)
  if (!names) {
    names = { _props: new Map(), _observed: new Set() }
    for (const [index, { _name: name, _attribute: attribute }] of definition._props.entries()) {
      const target = { _index: index, _isSingledOut: isSingledOut(name) }
      for (const prefix of ['', 'prop:', 'bind:']) names._props.set(prefix + name, target)
      names._observed.add(attribute)
    }
    namesByDefinition.set(definition, names)
  }
  return names
}

/** A radio's `bind:group` comes to its `checked`. */
function withGroup(given: Props): Props {
  return 'bind:group' in given ? { ...given, checked: resolve(given['bind:group']) === resolve(given.value) } : given
}

function parseAttributes(props: PropValue[], set: PropValue[], attributes: Attributes): void {
  for (const prop of props) {
    const text = prop._prop._attribute && !set.includes(prop) ? attributes.get(prop._prop._attribute) : undefined
    if (text != null) prop._store(prop._parse(text))
  }
}

/** Sorts a view's attributes into the element's props and plain attributes. Returns the props that were set by name. */
export function applyProps(
  definition: Definition,
  given: Props,
  props: PropValue[],
  attributes: Attributes,
): PropValue[] {
  const names = namesOf(definition)
  const set: PropValue[] = []
  if (definition._formRole?._isRadio) given = withGroup(given)
  for (const key in given) {
    const target = names._props.get(key)
    const source = given[key]
    if (!target) {
      addAttribute(attributes, key, names._observed.has(key) ? resolve(source) : source, true)
      continue
    }
    const prop = props[target._index]!
    const value = prop._prop._attribute ? resolve(source) : isObservable(source) ? readLive(source) : source
    const accepted = prop._accept(target._isSingledOut ? defuse(prop._prop._name, value) : value)
    if (accepted === undefined) continue
    prop._value = accepted
    set.push(prop)
  }
  if (attributes.size) parseAttributes(props, set, attributes)
  return set
}

/** Puts the props where the browser finds them. Returns an error for one that cannot get there. */
export function sendProps(
  tag: string,
  set: PropValue[],
  attributes: Attributes,
  isDeferred: boolean,
): Error | undefined {
  let others: Props | undefined
  let failure: Error | undefined
  for (const prop of set) {
    const { _prop: { _name: name, _attribute: attribute, _spec: { type } }, _value: value } = prop
    // The view that made a deferred element sets its props again in the browser.
    if (isDeferred && (!attribute || type === 'json')) continue
    // An attribute such as `onboarding` is safe, but one such as `onclick` is code.
    const asAttribute = attribute && !attribute.startsWith('on') && (value !== null || type === 'json')
    const error = asAttribute && type !== 'json' ? undefined : serializationError(tag, name, value)
    if (error) failure ??= error
    else if (asAttribute) attributes.set(attribute, prop._format())
    else if (!isDeferred) (others ??= {})[name] = value
  }
  if (others) attributes.set(PROPS, JSON.stringify(others))
  return failure
}
