import { DEV } from '../reactive/dev.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { warn } from '../reactive/warn.js'
import type { Props } from './description.js'

export function hasKoProp(props: Props): boolean {
  for (const name in props) if (name.startsWith('ko-')) return true
  return false
}

function warnOfBindings(tag: string, props: Props): Props {
  if (hasKoProp(props)) warn(`ko-* on <${tag}> is an ordinary attribute until you import 'elko/bindings'`)
  return props
}

/** Set by the bindings, which take `ko-*` out of an element's props. A server gives no owner. */
export let rewriteProps: ((tag: string, props: Props, owner?: Owner) => Props) | undefined =
  DEV ? warnOfBindings : undefined

export function setPropRewriter(rewriter: typeof rewriteProps): void {
  rewriteProps = rewriter
}
