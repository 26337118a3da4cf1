import { type ComponentHost, formStatus, onMount, type Params, pureComputed, type View } from 'elko'
import { activeBeside } from '../shared/focus.js'
import { Icon } from '../shared/icon.js'
import { withCount } from '../shared/text.js'
import { followEdits } from './edits.js'
import { invalidity } from './invalid.js'
import { Listbox } from './listbox.js'
import type { params } from './params.js'
import { floatBeside } from './popup.js'
import { ComboboxState } from './state.js'
import { commitOnSubmit } from './submit.js'

export function Combobox(own: Params<typeof params>, { element }: ComponentHost): View {
  const { disabled, label, reset } = formStatus()
  const state = new ComboboxState(own)
  const { isOpen, activeIndex, matches: { list, status } } = state
  const { isInvalid, wasTried } = invalidity(element)
  const name = pureComputed(() => own.label() || label() || own.placeholder())
  const message = pureComputed(() => {
    if (!isOpen()) return ''
    if (status() !== 'ready') return status() === 'loading' ? own.loadingLabel() : own.errorLabel()
    return list().length ? '' : own.emptyLabel()
  })
  const edits = followEdits(state, () => input)
  let input: HTMLInputElement
  let popup: HTMLElement

  disabled.subscribe(() => state.revert())
  reset.subscribe(() => state.revert())
  commitOnSubmit(state, element)
  onMount(() => floatBeside(popup, input.parentElement!, isOpen))

  /** Returns whether the key was used up. */
  function handleKey({ key, altKey }: KeyboardEvent): boolean {
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!altKey) state.move(key === 'ArrowDown' ? 1 : -1)
      else if (key === 'ArrowDown') state.open()
      else isOpen(false)
    } else if (key === 'Enter') {
      const wasOpen = isOpen()
      if (!state.commit()) state.open()
      // Left alone, it submits the form.
      else if (!wasOpen) return false
    } else if (key === 'Escape' && isOpen()) {
      isOpen(false)
    } else if (key === 'Escape' && state.draft() !== undefined) {
      state.revert()
    } else {
      if (key === 'Tab' && activeIndex() >= 0) state.commit()
      if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) state.activeValue(undefined)
      return false
    }
    return true
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Safari ends a composition before it reports the key that did so, with this code.
    const isComposing = event.isComposing || event.keyCode === 229
    if (isComposing || event.ctrlKey || event.metaKey || !handleKey(event)) return
    event.preventDefault()
    // It closed the list, and must not close a dialog too.
    if (event.key === 'Escape') event.stopPropagation()
  }

  function onBlur(): void {
    // Only the window has lost the focus.
    if (activeBeside(input) === input && !input.ownerDocument.hasFocus()) return
    state.activeValue(undefined)
    if (!state.commit()) state.revert()
    wasTried(true)
  }

  function toggle(): void {
    input.focus()
    if (isOpen()) isOpen(false)
    else state.open()
  }

  const keepFocus = (event: Event): void => event.preventDefault()
  const isExpanded = (): boolean => isOpen() && list().length > 0

  return (
    <>
      <label part="label" for="input" hidden={() => !own.label()}>{own.label}</label>
      <div part="field">
        <input
          id="input" part="input" type="text" role="combobox"
          autocomplete="off" autocapitalize="none" spellcheck={false}
          value={state.text} placeholder={() => own.placeholder() || undefined} disabled={disabled}
          aria-autocomplete="list" aria-controls="listbox" aria-expanded={isExpanded}
          aria-activedescendant={() => activeIndex() < 0 ? undefined : `option-${activeIndex()}`}
          aria-invalid={() => isInvalid() || undefined}
          onInput={edits.onInput} onChange={edits.onChange} onKeyDown={onKeyDown}
          onClick={() => state.open()} onBlur={onBlur} ref={(node) => (input = node)}
        />
        <button
          type="button" part="toggle" tabindex={-1} disabled={disabled} aria-label={own.toggleLabel}
          aria-controls="listbox" aria-expanded={isExpanded} onMouseDown={keepFocus} onClick={toggle}
        ><Icon path="M4 6l4 4 4-4" /></button>
      </div>
      <div
        part="popup" popover="manual" hidden={() => !isOpen()} onMouseDown={keepFocus} ref={(node) => (popup = node)}
      >
        <Listbox state={state} value={own.value} name={() => name() || own.toggleLabel()} />
        <div part="message" hidden={() => !message()}>{message}</div>
      </div>
      <div class="unseen" role="status">
        {() => message() || (isOpen() ? withCount(own.countLabel(), list().length) : '')}
      </div>
    </>
  )
}
