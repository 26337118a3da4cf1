import { DEV } from '../reactive/dev.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { attributeText, resolve } from '../view/attributes.js'
import type { Props, View } from '../view/description.js'
import { warnIfMisnamed } from '../view/misnamed.js'
import { holdsSource } from '../view/names.js'
import { addAttribute, type Attributes, isState, serialize } from './attributes.js'
import { escapeText } from './escape.js'
import { checkPlace, type Position, positionInside, refuseNesting } from './position.js'
import { escapeScript, escapeStyle, verbatim } from './raw-text.js'
import { checkSpelling } from './spelling.js'
import { addReflected, addState, choiceOf, contentOf, isChosen, readOption } from './state.js'
import { SKIPS_LINE_FEED, TEXT_ONLY, VOID_TAGS } from './tag-kind.js'
import { textContent } from './text-content.js'
import type { Writer } from './writer.js'

function escapeContent(tag: string, text: string, attributes: Attributes, at: Position): string {
  const isInSelect = at._parent._isInSelect()
  if (tag === 'title') return escapeText(text)
  if (tag === 'textarea') return (text[0] === '\n' ? '\n' : '') + escapeText(text)
  if (tag === 'style') return escapeStyle(text, at._asSource, isInSelect)
  if (tag === 'script') return escapeScript(text, `${attributes.get('type') ?? ''}`, at._asSource)
  return isInSelect ? refuseNesting(at, `<${tag}>`, 'select') : verbatim(tag, text, at._asSource)
}

/** `name` is the tag of an HTML element, and empty for any other. */
function writeChildren(writer: Writer, inside: Position, name: string, children: View, owner: Owner): void {
  const inner = writer._to(writer._output, inside)
  if (name === 'template' || holdsSource(name)) inside._styled = []
  if (holdsSource(name)) inside._asSource = [...inside._asSource, name]
  else if (SKIPS_LINE_FEED.has(name)) inner._preStart = writer._output._size()
  inner._walk(children, owner)
}

/** Writes any element but one of ours. A tag that has a rule here must not be ordinary in tag-kind.ts. */
export function writeTag(writer: Writer, tag: string, namespace: string | undefined, props: Props, owner: Owner): void {
  const { _output: output, _at: at } = writer
  const name = namespace ? '' : tag
  const isCustom = tag.includes('-')
  const attributes: Attributes = new Map()
  let hasState = false
  let given: unknown
  if (name === 'option') [given, props] = readOption(props)
  for (const key in props) {
    if (key === 'children') continue
    if (DEV) warnIfMisnamed(tag, key)
    if (!isCustom && isState(tag, key)) {
      hasState = true
      addReflected(attributes, name, key, props[key])
    } else {
      addAttribute(attributes, key, props[key], isCustom, namespace)
    }
  }
  if (hasState && name) addState(attributes, name, props)
  const children = hasState ? contentOf(name, props) : (props.children as View)
  if (name === 'option' && at._choice) {
    attributes.set('selected', isChosen(at._choice, given, attributes, children, owner) ? '' : null)
  }
  if (namespace) checkSpelling(tag, namespace, attributes)
  checkPlace(at, tag, namespace, attributes)

  output._text += `<${tag}${serialize(attributes)}>`
  const refuseChild = (child: string): never => refuseNesting(at, child, tag)
  if (VOID_TAGS.has(name)) {
    if (children != null && textContent(children, owner, refuseChild)) refuseChild('text')
    return
  }
  const markup = hasState && attributeText('innerHTML', resolve(props['prop:innerHTML']))
  if (markup) {
    output._text += SKIPS_LINE_FEED.has(name) ? `\n${markup}` : markup
  } else if (TEXT_ONLY.has(name)) {
    output._text += escapeContent(name, textContent(children, owner, refuseChild), attributes, at)
  } else if (children != null) {
    const inside = positionInside(at, tag, namespace, attributes)
    if (name === 'select') inside._choice = choiceOf(props, attributes)
    writeChildren(writer, inside, name, children, owner)
  }
  output._text += `</${tag}>`
}
