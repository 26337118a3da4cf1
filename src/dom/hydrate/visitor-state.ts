// What a visitor did to the server's markup before it came alive.
type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'> & { open: boolean }

interface Noted {
  _control: Control
  /** Puts the visitor's edit on a control, and names the events that tell of it. Absent if there was no edit. */
  _redo: ((control: Control) => string[]) | undefined
  _isFocused: boolean
  _selection: [number | null, number | null]
}

const STATEFUL = 'input, textarea, select, details, button, summary, a[href], [tabindex], [contenteditable]'

function controlsIn(root: ParentNode, found: Control[] = []): Control[] {
  for (const element of root.querySelectorAll('*')) {
    if (element.matches(STATEFUL)) found.push(element as Control)
    if (element.shadowRoot) controlsIn(element.shadowRoot, found)
  }
  return found
}

/** The browser knows best what an untouched control shows: a fresh copy of its markup. */
function untouched(control: Control): Control {
  const form = control.ownerDocument.createElement('form')
  const copy = form.appendChild(control.cloneNode(true)) as Control
  form.reset()
  return copy
}

function chosenIn(select: Control): string[] {
  return [...select.selectedOptions].map((option) => option.value)
}

function editOf(control: Control): Noted['_redo'] {
  const { localName: tag, value, checked, open, type } = control
  const edited = (assign: (target: Control) => void) => (target: Control) => (assign(target), ['input', 'change'])
  if (tag === 'details') return (target) => (target.open === open ? [] : ((target.open = open), ['toggle']))
  if (tag === 'select') {
    const chosen = chosenIn(control)
    if (`${chosen}` === `${chosenIn(untouched(control))}`) return undefined
    return edited((target) =>
      [...target.options].forEach((option) => (option.selected = chosen.includes(option.value))),
    )
  }
  if (tag !== 'input' && tag !== 'textarea') return undefined
  if (type === 'checkbox' || type === 'radio') {
    const isEdited = checked !== control.defaultChecked && (checked || type === 'checkbox')
    return isEdited ? edited((target) => (target.checked = checked)) : undefined
  }
  if (value === control.defaultValue || value === untouched(control).value) return undefined
  const { files } = control
  return edited((target) => (files ? (target.files = files) : target.value !== value && (target.value = value)))
}

/**
 * Notes the edits and the focus under `root`. Returns a function that puts them back, on the controls that were
 * adopted and on those that took another's place, and fires the events that the view's bindings listen for.
 */
export function noteVisitorState(root: ParentNode): (adopted: ReadonlySet<Node>) => void {
  const noted = controlsIn(root).map((control): Noted => ({
    _control: control,
    _redo: editOf(control),
    _isFocused: (control.getRootNode() as Document).activeElement === control,
    _selection: [control.selectionStart, control.selectionEnd],
  }))
  const kindOf = (control: Control): string => `${control.localName} ${control.type} ${control.name}`

  return (adopted) => {
    const current = noted.some((each) => !each._control.isConnected) ? controlsIn(root) : []
    // Paired first, because an edit can change the view.
    const targets = noted.map(({ _control: control, _redo: redo, _isFocused: isFocused }, index) => {
      if (control.isConnected) return adopted.has(control) ? control : undefined
      if (!redo && !isFocused) return undefined
      const rank = noted.slice(0, index).filter((other) => kindOf(other._control) === kindOf(control)).length
      return current.filter((other) => kindOf(other) === kindOf(control))[rank]
    })
    noted.forEach(({ _redo: redo, _isFocused: isFocused, _selection: [start, end] }, index) => {
      const target = targets[index]
      if (!target) return
      for (const type of redo?.(target) ?? []) target.dispatchEvent(new Event(type, { bubbles: type !== 'toggle' }))
      if (!isFocused) return
      target.focus({ preventScroll: true })
      if (typeof start === 'number') target.setSelectionRange(start, end)
    })
  }
}
