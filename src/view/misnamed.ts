// For the development build: names from the DOM and from React, which as attributes do nothing.
import { warn } from '../reactive/warn.js'

const ADVICE: Record<string, string> = {
  className: 'Write class',
  htmlFor: 'Write for',
  classList: 'Write class, which also takes an object of conditions: class={{ on: isOn }}',
  innerHTML: 'Give it unsafeHTML(markup) as a child',
  dangerouslySetInnerHTML: 'Give it unsafeHTML(markup) as a child',
}

export function warnIfMisnamed(tag: string, name: string): void {
  if (!tag.includes('-') && Object.hasOwn(ADVICE, name)) warn(`<${tag}> has no attribute "${name}". ${ADVICE[name]}`)
}

/** For a lit template, in which the parser would lower the names' case. */
export function warnOfMisnamedIn(strings: readonly string[]): void {
  const markup = strings.join('""').replace(/=\s*("[^"]*"|'[^']*')/g, '=_')
  for (const [, tag, attributes] of markup.matchAll(/<([a-z][^\s/>]*)([^>]*)>/g)) {
    for (const [name] of attributes!.matchAll(/(?<=\s)\w+(?=\s*=)/g)) warnIfMisnamed(tag!, name)
  }
}
