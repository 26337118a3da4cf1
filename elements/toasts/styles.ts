import { css, type CSSResult } from 'elko'

export const styles: CSSResult = css`
  :host { display: contents }
  :where([popover]) { inset: auto; margin-block: 0; border: 0; background: none; color: inherit }
  .away { visibility: hidden }
  section {
    position: fixed; z-index: 1000; inset-inline: 0; display: flex; flex-direction: column-reverse;
    width: min(26em, 100%); max-height: 100%; margin-inline: auto; padding: 1em; overflow: auto; pointer-events: none;
  }
  [data-placement^=top] { top: env(safe-area-inset-top, 0) }
  [data-placement^=bottom] { bottom: env(safe-area-inset-bottom, 0) }
  [data-placement$=start] { margin-inline-start: 0 }
  [data-placement$=end] { margin-inline-end: 0 }
  .stack { display: grid; gap: 0.5em; pointer-events: auto }
  .toast {
    display: flex; align-items: start; gap: 0.65em; padding-block: 0.5em; padding-inline: 0.9em 0.5em;
    border: 1px solid var(--_border); border-radius: var(--_radius); box-shadow: 0 0.2em 0.7em #0002;
    background: var(--_background); color: var(--_color); line-height: 1.4;
  }
  [part=icon] { display: grid; place-items: center; height: 2em; color: var(--_accent) }
  [part=icon] .icon { font-size: 1.2em; stroke-width: 1.5 }
  .success [part=icon] { color: var(--elko-success, light-dark(#14793c, #62d28b)) }
  .warning [part=icon] { color: var(--elko-warning, light-dark(#9a5b00, #f3bd55)) }
  .error [part=icon] { color: var(--elko-error, light-dark(#c22a2a, #ff8f8f)) }
  [part=message] {
    flex: 1; min-width: 0; padding-block: 0.3em; overflow-wrap: anywhere; white-space: pre-line;
  }
  button { display: grid; flex: none; place-items: center; width: 2em; height: 2em; border-radius: var(--_radius) }
  button:hover { background: var(--_hover) }
  @media (prefers-reduced-motion: no-preference) { .toast { animation: arrive 0.15s ease-out } }
  @keyframes arrive { from { scale: 0.95 } }
  @media print { section { display: none } }
`
