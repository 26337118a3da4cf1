import { offerToWrappers } from '../bindings/engine/wrappers.js'
import { BindingProvider } from '../bindings/providers/binding-provider.js'
import { withCompletion } from '../tko/engine/completion.js'
import { installModernBindings } from '../tko/install.js'
import { addProvider } from '../tko/providers/multi.js'
import type { Knockout } from './assemble.js'
import * as members from './members.js'
import * as modernMembers from './modern-members.js'
import ko from './plain.js'

export function assembleModern(): Knockout {
  installModernBindings()
  // TKO's code expects to be able to add to the provider that it starts with.
  Object.defineProperty(BindingProvider.prototype, 'addProvider', { value: addProvider, writable: true })
  // A plugin that got `elko/knockout` may have come first, and what it added or wrapped stays.
  const { applyBindings, ...added } = modernMembers
  for (const [name, member] of Object.entries(added)) if (!(name in ko)) Reflect.set(ko, name, member)
  if (ko.applyBindings === members.applyBindings) {
    ko.applyBindings = applyBindings
    offerToWrappers(ko, ['applyBindings'])
  } else {
    ko.applyBindings = withCompletion(ko.applyBindings)
  }
  return ko
}
