import { BindingProvider } from '../bindings/providers/binding-provider.js'
import { installModernBindings } from '../tko/install.js'
import { addProvider } from '../tko/providers/multi.js'
import { assemble, type Knockout } from './assemble.js'
import * as modernMembers from './modern-members.js'

export function assembleModern(): Knockout {
  installModernBindings()
  // TKO's code expects to be able to add to the provider that it starts with.
  Object.defineProperty(BindingProvider.prototype, 'addProvider', { value: addProvider, writable: true })
  return Object.assign(assemble(), { ...modernMembers })
}
