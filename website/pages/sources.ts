/** A code block, as test/docs/examples.mjs extracts it. */
export interface Example {
  /** The page's path and the line of the fence, as in `docs/views.md:7`. */
  title: string
  /** The page's path, then the block's name. */
  file: string
  /** Padded with as many empty lines as come before it on the page. */
  code: string
  inNode: boolean
  html: string
}

export interface DocSource {
  path: string
  text: string
  examples: Example[]
}

/** What the site is made from. Paths are from the repository's root. */
export interface Sources {
  /** The README comes first. */
  docs: DocSource[]
  pluginList: string
  /** A file's text, a folder's names, or `undefined` if there is neither. */
  read(path: string): string | string[] | undefined
}

export const README = 'README.md'
