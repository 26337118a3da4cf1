// Writes a compiled tree (see view/holes.ts) from a plan. A plan writes exactly what the general writer would, and leaves
// to that whatever has a rule of its own or is refused.
import type { Owner } from '../reactive/kernel/owner.js'
import { owner as currentOwner, setOwner } from '../reactive/kernel/scope.js'
import { type Description, textOf } from '../view/description.js'
import { type Tree, withHoles } from '../view/holes.js'
import { extendedView } from '../view/hooks.js'
import { foreignNamespace } from '../view/namespaces.js'
import { NO_ATTRIBUTES } from './attributes.js'
import type { OpenElement } from './nesting.js'
import { canPlan, type Plan, planTree } from './plan.js'
import type { Writer } from './writer.js'

/** All that the inside of a tree takes from its place. A tree has few of these, whatever the data. */
interface Variant {
  _namespace: string | undefined
  _open: number
  _plan: Plan | undefined
}

const studied = new WeakMap<Tree, { _root: Description; _variants: Variant[] }>()

function planFor(tree: Tree, values: unknown[], parent: OpenElement): Plan | undefined {
  let study = studied.get(tree)
  if (!study) {
    study = { _root: withHoles(tree, values), _variants: [] }
    studied.set(tree, study)
  }
  const { _root: root, _variants: variants } = study
  const namespace = foreignNamespace(root.type as string, parent)
  if (parent._objection(root.type as string, namespace, NO_ATTRIBUTES)) return undefined
  const known = variants.find((each) => each._namespace === namespace && each._open === parent._open)
  if (known) return known._plan
  const plan = canPlan(root, parent, namespace) ? planTree(root, parent, namespace) : undefined
  variants.push({ _namespace: namespace, _open: parent._open, _plan: plan })
  return plan
}

function isText(value: unknown): boolean {
  return textOf(value) !== undefined
}

/** Writes the call of a component, and returns true, if that is a compiled tree that has a plan here. */
export function writeCompiled(writer: Writer, { type, props: values }: Description, owner: Owner): boolean {
  // The bindings give children and attributes more meanings.
  if (!Array.isArray(values) || extendedView) return false
  // A plan cannot stop part way, as a stream must in a long list.
  if (writer._mayWait() && !values.every(isText)) return false
  const plan = planFor(type as Tree, values, writer._at._parent)
  if (!plan) return false

  const output = writer._output
  const outerOwner = currentOwner
  setOwner(owner)
  try {
    for (const step of plan._steps) {
      output._text += step._markup
      step._write(writer, values, owner)
    }
  } finally {
    setOwner(outerOwner)
  }
  output._text += plan._end
  return true
}
