import type { BindingAccessors } from '../../bindings/engine/types.js'
import { PROPERTY_WRITERS } from '../../bindings/providers/two-way.js'

type Found = BindingAccessors | null | undefined

/** Both sets of bindings. Where they have the same one, `preferred` wins. */
export function mergeAccessors(preferred: Found, other: Found): BindingAccessors | undefined {
  if (!preferred || !other) return preferred ?? other ?? undefined
  const merged = { ...preferred, ...other, ...preferred }
  const [first, second] = [preferred[PROPERTY_WRITERS], other[PROPERTY_WRITERS]]
  if (first && second) merged[PROPERTY_WRITERS] = () => ({ ...(second() as object), ...(first() as object) })
  return merged
}
