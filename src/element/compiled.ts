// What compiled definitions import, through elko/compiler-runtime. What a part holds is not public.
import { boolean, custom, json, number, oneOf, string, value } from '../view/params/prop.js'
import { hostAccess } from './access.js'
import { anyView } from './any-view.js'
import { componentCheck, formCheck, paramsCheck, stylesCheck } from './checks.js'
import { commanding } from './command.js'
import { dispatching } from './event.js'
import { lightDom } from './light/part.js'
import { notifying } from './notify.js'
import { reflecting } from './reflect.js'
import { scopedRegistry } from './scoped-registry.js'
import { serverSupport } from './server-support.js'
import { anyStyles } from './styles/any.js'
import { lightStyles } from './styles/light.js'
import { plainStyles } from './styles/plain.js'

export { allParts } from './all-parts.js'
export { classWith, defineWith } from './define-with.js'

export const anyViewPart: object = anyView
export const componentCheckPart: object = componentCheck
export const formCheckPart: object = formCheck
export const paramsCheckPart: object = paramsCheck
export const stylesCheckPart: object = stylesCheck
export const reflectingPart: object = reflecting
export const notifyingPart: object = notifying
export const commandingPart: object = commanding
export const dispatchingPart: object = dispatching
export const hostAccessPart: object = hostAccess
export const scopedRegistryPart: object = scopedRegistry
export const lightDomPart: object = lightDom
export const plainStylesPart: object = plainStyles
export const anyStylesPart: object = anyStyles
export const lightStylesPart: object = lightStyles
export const serverSupportPart: object = serverSupport

// Typed loosely, since the types of `prop` can be named only while they are declared with `elko` itself.
export const booleanProp: object = boolean
export const customProp: object = custom
export const jsonProp: object = json
export const numberProp: object = number
export const oneOfProp: object = oneOf
export const stringProp: object = string
export const valueProp: object = value
