import { css, type CSSResult } from 'elko'

/** The colours follow the page's `color-scheme`. Names that start with `--_` are private. */
export const theme: CSSResult = css`
  :host {
    --_background: var(--elko-background, Canvas);
    --_color: var(--elko-color, CanvasText);
    --_accent: var(--elko-accent, light-dark(#2457d6, #8fb2ff));
    --_border: var(--elko-border-color, color-mix(in srgb, var(--_color) 20%, var(--_background)));
    --_radius: var(--elko-radius, 0.5em);
    --_muted: color-mix(in srgb, var(--_color) 68%, var(--_background));
    --_hover: color-mix(in srgb, var(--_color) 5%, var(--_background));
    --_selected: color-mix(in srgb, var(--_accent) 15%, var(--_background));
    --_field-border: var(--elko-border-color, color-mix(in srgb, var(--_color) 46%, var(--_background)));
    box-sizing: border-box;
  }
  :host([hidden]), [hidden] { display: none !important }
  *, ::before, ::after { box-sizing: border-box }
  :focus-visible { outline: 2px solid var(--_accent); outline-offset: -2px }
  button { margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer }
  ::placeholder { color: var(--_muted); opacity: 1 }
  .icon { flex: none; width: 1em; height: 1em; fill: none; stroke: currentColor; stroke-width: 1.75 }
  .icon { stroke-linecap: round; stroke-linejoin: round }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }
`
