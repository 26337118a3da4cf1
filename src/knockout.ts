// Knockout 3.5 alone. Its declarations are in knockout/types.
import { follow } from './ko/follow.js'
import type * as members from './ko/members.js'
import ko from './ko/plain.js'

export * from './ko/members.js'
export default ko

// Knockout is CommonJS, so `import * as ko` shows what plugins do to it. A module's names are fixed, so these are the
// ones that pages set, and that the common plugins add or wrap. For any other name there is the CommonJS entry.
export let applyBindings: typeof members.applyBindings
export let applyBindingsWithValidation: unknown
export let mapping: unknown
/** `null` while there is none: unlike the plugins' names it is declared, so it has a value. */
export let onError: typeof ko.onError
export let postbox: unknown
export let punches: unknown
export let validatedObservable: unknown
export let validation: unknown

follow(ko, 'applyBindings', (value) => (applyBindings = value))
follow(ko, 'applyBindingsWithValidation', (value) => (applyBindingsWithValidation = value))
follow(ko, 'mapping', (value) => (mapping = value))
follow(ko, 'onError', (value) => (onError = value ?? null))
follow(ko, 'postbox', (value) => (postbox = value))
follow(ko, 'punches', (value) => (punches = value))
follow(ko, 'validatedObservable', (value) => (validatedObservable = value))
follow(ko, 'validation', (value) => (validation = value))
