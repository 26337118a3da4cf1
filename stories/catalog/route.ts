// The address after the # names a story, so that a static host needs no rewriting.
import { observable } from 'elko'

function read(): string {
  const text = location.hash.replace(/^#\/?/, '')
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Empty on the overview. */
export const storyId = observable(read())
addEventListener('hashchange', () => storyId(read()))

export function linkTo(id: string): string {
  return `#/${encodeURIComponent(id)}`
}
