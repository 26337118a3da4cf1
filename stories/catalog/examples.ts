export interface Example {
  name: string
  description: string
  url: string
}

/** From this script's address, so that the catalog works under any path. */
export function assetUrl(path: string): string {
  return new URL(path, import.meta.url).href
}

export const examples: Example[] = [
  { folder: 'embed', name: 'Plain embed', description: 'One script tag, no build, and a strict security policy.' },
  { folder: 'shell', name: 'Shell', description: 'Micro-frontends, each with its own copy of elko.' },
  { folder: 'islands', name: 'Islands', description: 'Rendered on a server, and woken when it is needed.' },
  { folder: 'knockout', name: 'Knockout', description: 'A data-bind page, and its component as an element.' },
].map(({ folder, ...page }) => ({ ...page, url: assetUrl(`../${folder}/`) }))
