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
  { name: 'Plain embed', url: assetUrl('../embed/'), description: 'One script tag, no build, and a strict security policy.' },
  { name: 'Shell', url: assetUrl('../shell/'), description: 'Micro-frontends, each with its own copy of elko.' },
  { name: 'Islands', url: assetUrl('../islands/'), description: 'Rendered on a server, and woken when it is needed.' },
  { name: 'Knockout', url: assetUrl('../knockout/'), description: 'A data-bind page, and its component as an element.' },
]
