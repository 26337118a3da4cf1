// `elko catalog` supplies this module for a user's project, and scripts/catalog/contents.mjs for elko's own site.
import type { Package } from 'custom-elements-manifest'

/** Whose catalog it is. Each address is relative to the catalog's script. */
export interface Project {
  name: string
  /** The overview's heading. The default is the name. */
  headline?: string
  description?: string
  logo?: string
  /** The site that the catalog is a part of. */
  home?: string
  /** Whole pages, which are listed after the stories. */
  examples?: { name: string; description: string; url: string }[]
}

export const project: Project
export const manifest: Package
/** By file name, a function that imports it. */
export const storyFiles: Record<string, () => Promise<Record<string, unknown>>>
/** What could not be built, or read for the manifest. */
export const knownProblems: string[]
