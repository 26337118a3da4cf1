import { offerToWrappers } from '../bindings/engine/wrappers.js'
import { parseObjectLiteral } from '../bindings/parser/split.js'
import { withCompletion } from '../tko/engine/completion.js'
import { installModernBindings } from '../tko/install.js'
import { filters } from '../tko/syntax/filters.js'
import type { Knockout } from './assemble.js'
import * as members from './members.js'
import * as modernMembers from './modern-members.js'
import ko from './plain.js'

export function assembleModern(): Knockout {
  installModernBindings()
  Object.assign(members.utils, { filters, parseObjectLiteral })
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
