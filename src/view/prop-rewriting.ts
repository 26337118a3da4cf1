import type { Owner } from '../reactive/kernel/owner.js'
import type { Props } from './description.js'

/** Set by the bindings, which take `ko-*` out of an element's props. A server gives no owner. */
export let rewriteProps: ((tag: string, props: Props, owner?: Owner) => Props) | undefined

export function setPropRewriter(rewriter: typeof rewriteProps): void {
  rewriteProps = rewriter
}
