import { css, type CSSResult } from 'elko'

export const styles: CSSResult = css`
  :host { display: inline-block; position: relative; width: 16em; max-width: 100% }
  label { display: block; margin-block-end: 0.35em; font-weight: 500 }
  [part=field] {
    display: flex; border: 1px solid var(--_field-border); border-radius: var(--_radius);
    background: var(--_background); color: var(--_color);
  }
  [part=field]:focus-within { outline: 2px solid var(--_accent); outline-offset: -1px }
  [part=field]:has([aria-invalid]) { border-color: var(--elko-error, light-dark(#c22a2a, #ff8f8f)) }
  [part=field]:has(:disabled) { opacity: 0.55 }
  :disabled { cursor: not-allowed }
  input {
    flex: 1; width: 0; min-height: 2.5em; margin: 0; padding-block: 0; padding-inline: 0.75em 0; border: 0;
    background: none; color: inherit; font: inherit; text-overflow: ellipsis;
  }
  input:focus-visible { outline: none }
  button { display: grid; place-items: center; width: 2.5em; color: var(--_muted) }
  button[aria-expanded=true] .icon { rotate: 180deg }
  [part=popup] {
    position: fixed; z-index: 1000; inset: auto; display: flex; flex-direction: column; overflow: hidden;
    max-height: min(18em, var(--_room)); margin: 0; padding: 0; box-shadow: 0 0.3em 1em #0003;
    border: 1px solid var(--_border); border-radius: var(--_radius);
    background: var(--_background); color: var(--_color);
  }
  [role=listbox] { padding: 0.25em; overflow: auto; overscroll-behavior: contain; scroll-padding: 0.25em }
  /* These stand for the options that are not rendered. Browsers limit how tall a box can be. */
  [role=listbox] { position: relative; overflow-anchor: none; --_row: min(2.25em, 4000000px / var(--_count, 1)) }
  [role=listbox]::before { content: ''; display: block; height: calc(var(--_row) * var(--_above, 0)) }
  [role=listbox]::after { content: ''; display: block; height: calc(var(--_row) * var(--_below, 0)) }
  [role=option] {
    display: flex; align-items: center; justify-content: space-between; gap: 0.5em; min-height: 2.25em;
    padding: 0.3em 0.5em; border-radius: calc(var(--_radius) * 0.6); overflow-wrap: anywhere; cursor: pointer;
  }
  [role=option] .icon { color: var(--_accent) }
  [role=option]:hover { background: var(--_hover) }
  [role=option][part~=active] { background: var(--_selected); outline: 2px solid var(--_accent); outline-offset: -2px }
  [role=option][aria-disabled] { background: none; opacity: 0.5; cursor: not-allowed }
  [part=message] { padding: 0.65em 0.75em; color: var(--_muted) }
`
