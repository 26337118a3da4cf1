import { css, type CSSResult } from 'elko'

export const styles: CSSResult = css`
  :host { display: block; height: 24em }
  iframe, [part=empty] { width: 100%; height: 100%; border: 1px solid var(--_border); border-radius: var(--_radius) }
  /* Paper is white in a dark page too, because most documents assume so. */
  iframe { display: block; background: var(--elko-print-frame-paper, white) }
  [part=empty] { display: grid; place-items: center; background: var(--_hover); color: var(--_muted) }
`
