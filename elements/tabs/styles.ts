import { css, type CSSResult } from 'elko'

export const styles: CSSResult = css`
  :host { display: block; min-width: 0; --_line: var(--elko-border-color, color-mix(in srgb, currentColor 20%, #0000)) }
  .tabs { display: flex; flex-direction: column; height: 100% }
  [role=tablist] {
    display: flex; flex: none; overflow: auto; scrollbar-width: thin; box-shadow: 0 -1px var(--_line) inset;
  }
  [role=tab] {
    position: relative; flex: none; padding: 0.7em 1em; border-radius: var(--_radius);
    font-weight: 500; text-align: start; color: color-mix(in srgb, currentColor 75%, transparent);
  }
  [role=tab]:hover { background: color-mix(in srgb, currentColor 7%, transparent) }
  [role=tab][aria-selected=true] { color: inherit }
  [role=tab][aria-selected=true]::after {
    content: ''; position: absolute; inset: auto 0 0; border-block-end: 3px solid var(--_accent); border-radius: 2px;
  }
  [role=tab][aria-disabled] { opacity: 0.5; background: none; cursor: not-allowed }
  [part=panel] { flex: 1; min-width: 0; padding: 1em; border-radius: var(--_radius) }
  .vertical { flex-direction: row }
  .vertical [role=tablist] { flex-direction: column; max-width: 40%; box-shadow: none }
  .vertical [role=tablist] { border-inline-end: 1px solid var(--_line) }
  .vertical [role=tab][aria-selected=true]::after {
    inset-block: 0; inset-inline: auto 0; border: 0; border-inline-end: 3px solid var(--_accent);
  }
  .vertical [part=panel] { padding-block: 0.7em }
`
