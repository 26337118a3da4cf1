import { css, type CSSResult } from 'elko'
import { TALLEST } from './scroll-scale.js'

export const styles: CSSResult = css`
  :host {
    --_row: var(--elko-table-row-height, 2.5em);
    position: relative; display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  [part=filter] {
    width: min(18em, 100%); height: 2.5em; margin: 0 0 0.6em; padding: 0 0.75em; appearance: none; font: inherit;
    border: 1px solid var(--_field-border); border-radius: var(--_radius);
  }
  [part=filter], [role=grid], [part=empty], [part=busy] { background: var(--_background); color: var(--_color) }
  /* The maximum bounds an element that has no height of its own, and the minimum fills one that has. */
  [role=grid] {
    grid-row: 2; max-height: 28em; min-height: 100%; overflow: auto; overflow-anchor: none; isolation: isolate;
    border: 1px solid var(--_border); border-radius: var(--_radius);
  }
  [role=rowgroup] { min-width: var(--_width) }
  .head { position: sticky; top: 0; z-index: 1 }
  .body { position: relative; height: min(var(--_count) * var(--_row), ${TALLEST}px); overflow: clip }
  [role=row] { display: grid; grid-template-columns: var(--_tracks); height: var(--_row) }
  [role=row] { border-block-end: 1px solid var(--_border) }
  .body > [role=row] { position: relative; top: var(--_top) }
  .body > [role=row]:last-child { border-color: transparent }
  /* The row that holds the tab stop while it is out of view. */
  .body > .apart[role=row] { position: absolute; width: 100%; opacity: 0; pointer-events: none }
  [part=header] { background: var(--_hover); font-weight: 600; user-select: none; -webkit-user-select: none }
  [aria-selected=false]:hover { background: var(--_hover) }
  [aria-selected=true] { background: var(--_selected) }
  [aria-selected=true]::before {
    content: ''; position: absolute; inset-block: 0; border-inline-start: 3px solid var(--_accent);
  }
  [aria-colindex] { display: flex; align-items: center; gap: 0.3em; min-width: 0; min-height: 0; padding: 0 0.75em }
  .text { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; unicode-bidi: plaintext }
  .center { justify-content: center }
  .end { flex-direction: row-reverse; font-variant-numeric: tabular-nums }
  /* Contained, it is painted from its own corner. Millions of pixels down, Chromium would lose the box's edges. */
  .check { justify-content: center; padding: 0; contain: paint }
  .check input { width: 1em; height: 1em; margin: 0; font: inherit; accent-color: var(--_accent) }
  .sortable { cursor: pointer }
  [role=columnheader] > .icon { visibility: hidden; color: var(--_muted); font-size: 0.85em }
  .sortable:is(:hover, :focus-visible) > .icon { visibility: visible }
  [aria-sort$=ending] > .icon { visibility: visible; color: var(--_accent) }
  [aria-sort=descending] > .icon { rotate: 180deg }
  [part=empty] {
    grid-row: 3; padding: 2em 1em; border: 1px solid var(--_border); border-radius: var(--_radius);
    color: var(--_muted); text-align: center;
  }
  [part=busy] {
    position: absolute; inset: auto 0 0.75em; display: flex; align-items: center; gap: 0.6em; width: fit-content;
    margin: auto; padding: 0.4em 0.9em; border: 1px solid var(--_field-border); border-radius: var(--_radius);
    pointer-events: none;
  }
  progress { width: 5em; accent-color: var(--_accent) }
  .empty { border-block-end: 0; border-end-start-radius: 0; border-end-end-radius: 0 }
  .empty:not([hidden]) + [part=empty] {
    border-block-start: 0; border-start-start-radius: 0; border-start-end-radius: 0;
  }
`
