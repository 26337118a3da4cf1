// Writes the fixed parts of a compiled tree once, and notes what is left to do for its values. See compiled.ts.
import { DEV } from '../reactive/dev.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { describe, type Description, isDescription, type Props, textOf, type View } from '../view/description.js'
import { Hole } from '../view/holes.js'
import { warnIfMisnamed } from '../view/misnamed.js'
import { foreignNamespace } from '../view/namespaces.js'
import { attributeMarkup, attributeRule, NO_ATTRIBUTES } from './attributes.js'
import { escapeText } from './escape.js'
import type { OpenElement } from './nesting.js'
import { isOrdinary } from './ordinary.js'
import { flattened } from './output.js'
import { positionIn } from './position.js'
import { checkSpelling } from './spelling.js'
import { kindOf } from './tag-kind.js'
import type { Writer } from './writer.js'

/** `writer` is at the position of the whole tree. */
type Write = (writer: Writer, values: unknown[], owner: Owner) => void

export interface Plan {
  /** Each has fixed markup, and then what depends on the values or on the render. */
  _steps: { _markup: string; _write: Write }[]
  _end: string
}

function filled(part: unknown, values: unknown[]): unknown {
  if (part instanceof Hole) return values[part._index]
  if (Array.isArray(part)) return part.map((each) => filled(each, values))
  if (!isDescription(part)) return part
  const props: Props = {}
  for (const name in part.props) props[name] = filled(part.props[name], values)
  return describe(part.type, props)
}

/** Leaves a part of the tree to the general writer. */
function walking(part: unknown, parent: OpenElement): Write {
  return (writer, values, owner) => {
    const view = filled(part, values) as View
    const text = textOf(view)
    if (text !== undefined && parent._takesText(text)) writer._output._text += escapeText(text)
    else writer._to(writer._output, positionIn(writer._at, parent))._walk(view, owner)
  }
}

/** Whether the element's tags can be written in parts, knowing only its parent. */
export function canPlan({ type, props }: Description, parent: OpenElement, namespace: string | undefined): boolean {
  const tag = type as string
  try {
    if (!isOrdinary(kindOf(tag), props, namespace)) return false
    // A listener writes nothing, however it is spelled.
    const names = Object.keys(props).filter((name) => !name.startsWith('on'))
    if (namespace) checkSpelling(tag, namespace, new Map(names.map((name) => [name, ''])))
  } catch {
    // The general writer says why, if it comes to that.
    return false
  }
  return !parent._objection(tag, namespace, NO_ATTRIBUTES)
}

class Planner {
  readonly _steps: Plan['_steps'] = []
  /** What has been written since the last step. */
  _markup = ''

  _addStep(write: Write): void {
    this._steps.push({ _markup: flattened(this._markup), _write: write })
    this._markup = ''
  }

  _addAttribute(name: string, given: unknown, namespace: string | undefined): void {
    const rule = attributeRule(name, false, namespace)
    if (given instanceof Hole) {
      this._addStep((writer, values) => (writer._output._text += attributeMarkup(rule, values[given._index])))
    } else {
      this._markup += attributeMarkup(rule, given)
    }
  }

  _addElement({ type, props }: Description, parent: OpenElement, namespace: string | undefined): void {
    const kind = kindOf(type as string)
    const tag = namespace ? (type as string) : kind._name
    this._markup += `<${tag}`
    for (const name in props) {
      if (DEV) warnIfMisnamed(tag, name)
      if (name !== 'children') this._addAttribute(name, props[name], namespace)
    }
    this._markup += '>'
    if (!namespace && kind._isVoid) return
    const inside = parent._enter(tag, namespace)
    for (const child of [props.children ?? []].flat()) this._addChild(child, inside)
    this._markup += `</${tag}>`
  }

  _addChild(child: unknown, parent: OpenElement): void {
    const namespace = isDescription(child) ? foreignNamespace(child.type as string, parent) : undefined
    if (isDescription(child) && canPlan(child, parent, namespace)) this._addElement(child, parent, namespace)
    else if (typeof child === 'string' && parent._takesText(child)) this._markup += escapeText(child)
    else this._addStep(walking(child, parent))
  }
}

export function planTree(root: Description, parent: OpenElement, namespace: string | undefined): Plan {
  const planner = new Planner()
  planner._addElement(root, parent, namespace)
  return { _steps: planner._steps, _end: flattened(planner._markup) }
}
