import { afterDispatch } from '../../dom/last-listener.js'
import type { FormControl } from '../../view/params/definition.js'
import type { Prop } from '../../view/params/specs.js'
import type { Host } from '../host.js'
import { fieldClass } from './control.js'
import { Field } from './field.js'
import { addMembers, type ElementBase } from './form-class.js'
import { linkOf, partsOf, pathOf } from './inside.js'

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, ArrowLeft: -1, ArrowRight: 1 }

/** By tree and by name, the connected radios. Those that also have the same form are a group. */
const trees = /* @__PURE__ */ new WeakMap<Node, Map<string, Set<Radio>>>()
/** The sets whose tab stops have yet to be arranged. */
const unarranged = /* @__PURE__ */ new Set<Set<Radio>>()
let clock = 0

/** In a DOM with no layout, none is. */
function isShown(radio: Radio): boolean {
  return radio._element.getClientRects().length > 0
}

function inTreeOrder(radios: Radio[]): Radio[] {
  return radios.sort((a, b) =>
    a._element.compareDocumentPosition(b._element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  )
}

function groupsOf(radios: Set<Radio>): Radio[][] {
  const forms = new Set([...radios].map((radio) => radio._internals.form))
  return [...forms].map((form) => [...radios].filter((radio) => radio._internals.form === form))
}

/** Tab stops at a group's checked radio, or else at its first. Once for many changes, because it has to sort. */
function arrangeSoon(radios: Set<Radio>): void {
  if (unarranged.has(radios)) return
  unarranged.add(radios)
  queueMicrotask(() => {
    unarranged.delete(radios)
    for (const group of groupsOf(radios).map(inTreeOrder)) {
      const usable = group.filter((radio) => !radio._isDisabled() && !radio._element.hidden)
      const stop = usable.find((radio) => radio._prop._value) ?? usable[0]
      group.forEach((radio, index) => radio._place(radio === stop, index + 1, group.length))
    }
  })
}

/** Unchecks all but the latest of each group, and tells each radio whether its group lacks a choice. */
function settle(radios: Set<Radio>): void {
  for (const group of groupsOf(radios)) {
    const [latest, ...others] = group.filter((radio) => radio._prop._value).sort((a, b) => b._checkedAt - a._checkedAt)
    for (const other of others) other._impose(() => other._prop._setProperty(false))
    const isLacking = !latest && group.some((radio) => radio._element.hasAttribute('required'))
    for (const radio of group.filter((each) => each._isLacking !== isLacking)) {
      radio._isLacking = isLacking
      radio._validate()
    }
  }
  arrangeSoon(radios)
}

class Radio extends Field {
  override _isRadio = true
  _checkedAt = 0
  _isLacking = false
  #peers = new Set([this as Radio])
  #names: Map<string, Set<Radio>> | undefined
  #name = ''
  /** What has been given the role, and what the tab stop. */
  #withRole: ARIAMixin | undefined
  #placed: HTMLElement | undefined

  constructor(host: Host) {
    super(host)
    this._passesClicks = false
    const element = this._element
    element.addEventListener('click', (event) => this.#byDefault(event, () => this._prop._write(true)), true)
    element.addEventListener('keydown', (event) => this.#byDefault(event, () => this.#press(event)), true)
  }

  /** A radio that is another's view leaves the keys, the clicks and the tab stop to that one. */
  #isInner(): boolean {
    return !!this._wrapper()?._isRadio
  }

  #byDefault(event: Event, act: () => void): void {
    afterDispatch(event, () => event.defaultPrevented || this._isDisabled() || this.#isInner() || this._host._guard(act))
  }

  #press(event: KeyboardEvent): void {
    const target = this._focusTarget()
    if (event.altKey || event.ctrlKey || event.metaKey || pathOf(event)[0] !== target) return
    const isMirrored = /Left|Right/.test(event.key) && getComputedStyle(this._element).direction === 'rtl'
    const step = (STEPS[event.key] ?? 0) * (isMirrored ? -1 : 1)
    if (!step && event.key !== ' ') return
    event.preventDefault()
    const canReach = (radio: Radio): boolean =>
      radio === this ||
      (radio._internals.form === this._internals.form &&
        !radio._isDisabled() &&
        isShown(radio) === isShown(this))
    const group = inTreeOrder([...this.#peers].filter(canReach))
    const next = group.at((group.indexOf(this) + step) % group.length)!
    if (next === this && (step || this._prop._value)) return
    next._pointing._focus()
    next._element.click()
  }

  /** With no radio in its view, the element is one itself. */
  override _focusTarget(): HTMLElement {
    const inner = partsOf(this._host).find((part) =>
      linkOf(part) ? linkOf(part)!._isRadio : part.matches('input[type=radio],[role=radio],[tabindex],button'))
    return linkOf(inner)?._focusTarget() ?? inner ?? this._element
  }

  #aria(): ARIAMixin {
    const target = this._focusTarget()
    return linkOf(target)?._internals ?? target
  }

  _place(isTabStop: boolean, position: number, size: number): void {
    if (this.#isInner() || !this._host._running) return
    const [target, tabindex] = [this._focusTarget(), isTabStop ? '0' : '-1']
    if (this.#placed !== target) this.#placed?.removeAttribute('tabindex')
    this.#placed = target
    if (target.getAttribute('tabindex') !== tabindex) target.setAttribute('tabindex', tabindex)
    Object.assign(this.#aria(), { ariaPosInSet: `${position}`, ariaSetSize: `${size}` })
  }

  override _lacks(): string | false {
    return this._isLacking && 'radio'
  }

  override _changing(marked: boolean): void {
    this._checkedAt = ++clock
    super._changing(marked)
  }

  override _moved(): void {
    this.#regroup()
    super._moved()
  }

  override _update(): void {
    this.#regroup()
    super._update()
    settle(this.#peers)
    this.#giveRole()
  }

  /** Whatever takes the focus has to be a radio to a screen reader. Until the view is complete that may change. */
  #giveRole(): void {
    const needsRole = this._host._running && !this.#isInner() && this._focusTarget().localName !== 'input'
    const aria = needsRole ? this.#aria() : undefined
    if (this.#withRole && this.#withRole !== aria) Object.assign(this.#withRole, { role: null, ariaChecked: null })
    this.#withRole = aria && (!aria.role || aria === this.#withRole) ? Object.assign(aria, { role: 'radio' }) : undefined
    if (aria) aria.ariaChecked = `${this._prop._value}`
  }

  #regroup(): void {
    const { _element: element } = this
    const [root, name] = [element.getRootNode(), element.getAttribute('name') ?? '']
    if (name && element.isConnected && !trees.has(root)) trees.set(root, new Map())
    const names = name && element.isConnected ? trees.get(root) : undefined
    if (names === this.#names && name === this.#name) return
    const former = this.#peers
    former.delete(this)
    if (!former.size) this.#names?.delete(this.#name)
    this.#names = names
    this.#name = name
    this.#peers = (names?.get(name) ?? new Set<Radio>()).add(this)
    names?.set(name, this.#peers)
    // As in HTML, a checked radio that joins a group wins.
    this._checkedAt = ++clock
    settle(former)
  }
}

/** For the `form` option: makes the element a radio button, whose state is its boolean prop `checked`. */
export function formRadio(): FormControl<{ checked: Prop<boolean> }> {
  return (Base, { checked }) => {
    if (checked?.kind !== 'prop' || checked.type !== 'boolean') {
      throw TypeError('elko: formRadio needs the param checked: prop.boolean()')
    }
    const type = fieldClass(Base as ElementBase, { _name: 'checked', _options: {}, _isRadio: true }, Radio)
    addMembers(type, { get type() { return 'radio' } })
    return type
  }
}
