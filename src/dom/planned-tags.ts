// What the compiler describes elements with, under `slim`.
import { unmasked } from '../lifecycle/unmasked.js'
import { DEV } from '../reactive/dev.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { DESCRIPTION, type Description, type Props, textOf, type View } from '../view/description.js'
import { warnIfMisnamed } from '../view/misnamed.js'
import { mountElement } from './mount-element.js'
import { mount } from './mount.js'
import type { Place } from './place.js'
import { type LateRule, PLAN, type Plan, type Rule, type Rules, type Tag } from './rule.js'
import { useSentences } from './sentences.js'
import { TextRegion } from './text-region.js'

function planOf(mountChildren: typeof mount, type: string, rules: Rules<Rule>, lateRules: Rules<LateRule>): Plan {
  return (node, props, place, owner) => {
    const element = unmasked(node)
    for (const name in rules) {
      if (DEV) warnIfMisnamed(type, name)
      rules[name]!(element, name, props[name], owner)
    }
    if (props.children != null) mountChildren(props.children as View, place._inside(node, type), owner)
    for (const name in lateRules) lateRules[name]!(node, name, props, owner)
  }
}

/** An element whose children may be anything. */
export function tag(type: string, props: Props, rules?: Rules<Rule>, lateRules?: Rules<LateRule>): Description {
  useSentences()
  return { brand: DESCRIPTION, type, props, [PLAN]: planOf(mount, type, rules, lateRules) } as Tag
}

function mountSimple(view: View, place: Place, owner: Owner): void {
  const text = textOf(view)
  if (text !== undefined) {
    if (text) place._text(text)
  } else if (typeof view === 'function') {
    new TextRegion(view, place, owner)._start()
  } else if (Array.isArray(view)) {
    for (const child of view) mountSimple(child, place, owner)
  } else {
    mountElement(view as Tag, place, owner)
  }
}

/** An element that holds fixed text with either elements or live text, but not both, which would make a sentence. */
export function simpleTag(type: string, props: Props, rules?: Rules<Rule>, lateRules?: Rules<LateRule>): Description {
  return { brand: DESCRIPTION, type, props, [PLAN]: planOf(mountSimple, type, rules, lateRules) } as Tag
}
