import { useGeneralRules } from '../dom/general.js'
import { keepShape } from '../reactive/kernel/keep-shape.js'
import type { PropDefinition } from '../view/params/definition.js'
import { HostAccess, hostAccess } from './access.js'
import { ALL_CHECKS } from './checks.js'
import { ElementProp } from './element-prop.js'
import { ElementRoot } from './element-root.js'
import { Host } from './host.js'
import { lightDom } from './light/part.js'
import { notifying } from './notify.js'
import type { ElementDefinition, Part } from './part.js'
import { ReflectedProp, reflecting } from './reflect.js'
import { scopedRegistry } from './scoped-registry.js'
import { anyStyles } from './styles/any.js'
import { lightStyles } from './styles/light.js'

const PARTS: Part[] = [reflecting, notifying, hostAccess, scopedRegistry, lightDom, anyStyles, lightStyles]

/** All that a definition's options and its component can ask for. What a server's markup needs is apart. */
export function allParts(): object[] {
  // The component may return a description from another copy of elko, which has brought no rules to this one.
  useGeneralRules()
  return [...ALL_CHECKS, ...PARTS]
}

const specimen = new Host(undefined!, { _params: {} } as ElementDefinition)
keepShape(specimen)
keepShape(new HostAccess(specimen))
keepShape(new ElementRoot())
for (const Prop of [ElementProp, ReflectedProp]) keepShape(new Prop({ _spec: {} } as PropDefinition, undefined!))
