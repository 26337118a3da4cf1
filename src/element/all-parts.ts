import { useGeneralRules } from '../dom/general.js'
import { hostAccess } from './access.js'
import { ALL_CHECKS } from './checks.js'
import { commanding } from './command.js'
import { dispatching } from './event.js'
import { lightDom } from './light/part.js'
import { notifying } from './notify.js'
import type { Part } from './part.js'
import { reflecting } from './reflect.js'
import { scopedRegistry } from './scoped-registry.js'
import { anyStyles } from './styles/any.js'
import { lightStyles } from './styles/light.js'

const PARTS: Part[] = [
  reflecting, notifying, commanding, dispatching, hostAccess, scopedRegistry, lightDom, anyStyles, lightStyles,
]

/** All that a definition's options and its component can ask for. What a server's markup needs is apart. */
export function allParts(): object[] {
  // The component may return a description from another copy of elko, which has brought no rules to this one.
  useGeneralRules()
  return [...ALL_CHECKS, ...PARTS]
}
