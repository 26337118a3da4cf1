import { components as builtIn } from '../../bindings/components/components.js'
import type { ComponentABC } from '../classes/component.js'

/** With the member that TKO's layer adds. */
export const components = builtIn as typeof builtIn & { ComponentABC: typeof ComponentABC }
