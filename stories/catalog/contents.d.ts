// The dev server and the static build supply this module: see scripts/catalog/contents.mjs.
import type { Package } from 'custom-elements-manifest'

export const manifest: Package
/** By file name, a function that imports it. */
export const storyFiles: Record<string, () => Promise<Record<string, unknown>>>
/** What `elko manifest` could not read. */
export const manifestProblems: string[]
