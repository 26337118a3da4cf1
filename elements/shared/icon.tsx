import type { View } from 'elko'

/** A decorative line drawing on a grid of 16 by 16. */
export function Icon({ path }: { path: string | (() => string) }): View {
  return <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg>
}
