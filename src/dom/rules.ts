// Every rule, under the name that compiled code has for it.
export {
  applyAttribute, applyClass, applyFixed, applyForcedAttribute, applyPlain, applySpelledOut, applyStyle,
} from './attribute-rules.js'
export { applyCustom, applyForcedProperty } from './custom-props.js'
export { applyCustomListener, applyListener } from './listen.js'
export { applyRef } from './ref.js'
export { applyOptionValue } from './select.js'
export { applySlotName } from './slots.js'
export { applyChoice, applyState } from './state.js'
export { bindChoice, bindGroup, bindProperty, bindValue } from './two-way.js'
