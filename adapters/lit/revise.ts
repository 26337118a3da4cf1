// Two things in a template's own markup would mislead lit. They are taken out of the strings, and given as values.
import { mountAsSource } from '../../src/dom/general.js'
import { DEV } from '../../src/reactive/dev.js'
import { owner } from '../../src/reactive/kernel/scope.js'
import type { View } from '../../src/view/description.js'
import { areTemplateStrings, NOSCRIPT } from '../../src/view/lit-values.js'
import { warnOfMisnamedIn } from '../../src/view/misnamed.js'

type Html = (strings: TemplateStringsArray, ...values: unknown[]) => View
type Getter = (values: unknown[], html: Html) => unknown
type Revision = [strings: TemplateStringsArray, getters: Getter[]]

/** While the strings are one text, the index of a getter between two of these. */
const MARK = '\0'
/** A field with such a name hides what lit asks a form for, as it looks for the form's bindings. */
const HIDING_NAME = /(?<=\s(?:name|id)\s*=\s*["']?)(nodeType|tagName|localName|(has|get|remove)Attribute\w*)(?=["'\s>])/gi

const revisions = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Revision | undefined>()

function split(text: string, getters: Getter[]): Revision {
  const pieces = text.split(MARK)
  const strings = pieces.filter((_, index) => index % 2 === 0)
  const used = pieces.filter((_, index) => index % 2).map((index) => getters[+index]!)
  return [Object.assign(strings, { raw: strings }), used]
}

function apply([strings, getters]: Revision, values: unknown[], html: Html): [TemplateStringsArray, unknown[]] {
  return [strings, getters.map((get) => get(values, html))]
}

function fill(noscript: Element, [strings, values]: [TemplateStringsArray, unknown[]], html: Html): void {
  mountAsSource(html(strings, ...values), noscript, owner!)
  // lit's markers.
  noscript.textContent = noscript.textContent.replace(/<!--.*?-->/gs, '')
}

function plan(strings: TemplateStringsArray): Revision | undefined {
  const getters: Getter[] = []
  const hole = (get: Getter): string => MARK + (getters.push(get) - 1) + MARK
  const text = strings.reduce((text, next, index) => text + hole((values) => values[index - 1]) + next)
  let revised = text.replace(NOSCRIPT, (_, start: string, content: string) => {
    const inner = split(content, getters)
    return `${start} ${hole((values, html) => (element: Element) => fill(element, apply(inner, values, html), html))}>`
  })
  if (/<form/i.test(revised)) revised = revised.replace(HIDING_NAME, (name) => hole(() => name))
  return revised === text ? undefined : split(revised, getters)
}

export function revise(strings: TemplateStringsArray, values: unknown[], html: Html): [TemplateStringsArray, unknown[]] {
  // Anything else is left for lit to refuse.
  if (!revisions.has(strings) && areTemplateStrings(strings)) {
    if (DEV) warnOfMisnamedIn(strings)
    revisions.set(strings, plan(strings))
  }
  const revision = revisions.get(strings)
  return revision ? apply(revision, values, html) : [strings, values]
}
