import { components as builtIn } from '../../bindings/components/components.js'
import { ComponentABC } from '../classes/component.js'

/** With the member that TKO's layer adds. */
export const components: typeof builtIn & { ComponentABC: typeof ComponentABC } =
  /* @__PURE__ */ Object.assign(builtIn, { ComponentABC })
