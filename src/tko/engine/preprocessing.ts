// What is done to a node before it is bound, besides the provider's own preprocessing.
import { forSiblings } from '../../bindings/engine/bind-tree.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { Preprocess } from '../../bindings/engine/hooks.js'
import { nodesBetween } from '../../bindings/nodes/runs.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { replaceSlot } from '../components/slots.js'
import { expandPlaceholder, hasPlaceholders } from '../jsx/placeholders.js'
import { filters } from '../syntax/filters.js'

export const nodePreprocessors: Preprocess[] = []

/** Counts the changes to the preprocessors of bindings, each of which makes parsed strings stale. */
let revision = 0

export function forgetParsedBindings(): void {
  revision++
}

export function cacheKey(text: string): string {
  const key = revision ? `${revision}\0${text}` : text
  return text.includes('|') ? `${Object.keys(filters)}\0${key}` : key
}

/** Runs `step` on `node`. If that replaces it, returns the nodes that are in its place. */
function replacementsBy(step: Preprocess, node: Node): Node[] | undefined {
  const { parentNode: parent, previousSibling: before, nextSibling: after } = unmasked(node)
  const result = step(node)
  if (!parent || unmasked(node).parentNode === parent || (after && unmasked(after).parentNode !== parent)) {
    return Array.isArray(result) ? result : undefined
  }
  return nodesBetween(parent, before, after)
}

/** Gives each step what the steps before it made of `node`. Returns the nodes in its place, if it was replaced. */
export function preprocessInTurn(steps: readonly Preprocess[], node: Node): Node[] | undefined {
  for (const [index, step] of steps.entries()) {
    const nodes = replacementsBy(step, node)
    if (nodes) return nodes.flatMap((each) => preprocessInTurn(steps.slice(index + 1), each) ?? each)
  }
  return undefined
}

export function preprocessor(ofProvider: Preprocess | undefined, context: BindingContext): Preprocess | undefined {
  const isInComponent = !!context.$componentTemplateNodes
  if (!isInComponent && !nodePreprocessors.length && !hasPlaceholders()) return undefined
  const steps = ofProvider ? [...nodePreprocessors, ofProvider] : nodePreprocessors
  const preprocess = (node: Node): void => {
    const view = expandPlaceholder(node, context)
    if (view) forSiblings(view._first!, unmasked(view._final!).nextSibling, preprocess)
    else if (!(isInComponent && replaceSlot(node, context)) && steps.length) preprocessInTurn(steps, node)
  }
  return preprocess
}
