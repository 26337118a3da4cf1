import { tagHighlighter, tags } from '@lezer/highlight'

/** The classes that colour code, in the docs and in the editors. */
export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'tok-keyword' },
  { tag: [tags.string, tags.regexp, tags.attributeValue], class: 'tok-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], class: 'tok-literal' },
  { tag: tags.comment, class: 'tok-comment' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'tok-call' },
  { tag: [tags.typeName, tags.className, tags.standard(tags.variableName)], class: 'tok-type' },
  { tag: tags.attributeName, class: 'tok-literal' },
])
