import { type AnyComponent, type Description, jsx as describeJsx, type Props } from '../view/description.js'
import { guard } from '../view/ko-strings.js'
import { useGeneralRules } from './general.js'

/** What JSX calls where no compiler has chosen its rules. */
export function jsx(type: string | AnyComponent, props: Props, key?: unknown): Description {
  useGeneralRules()
  return describeJsx(type, props, key)
}

/** `jsx`, for props whose `ko-*` strings are values unless they are noted as literals. It changes `props`. */
export function guardedJsx(type: string | AnyComponent, props: Props): Description {
  return jsx(type, guard(type, props))
}
