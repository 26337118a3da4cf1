import type { ExtenderOptions } from '../reactive/types.js'
import { settleMember } from './hidden.js'
import { type MemberDecorator, memberDecorator } from './member.js'
import { notesOn } from './notes.js'

/** Applies extenders to an `@observable` or a `@computed`. A function gives them for each instance. */
export function extend<This>(extenders: ExtenderOptions | ((this: This) => ExtenderOptions)): MemberDecorator {
  if (Object(extenders) !== extenders) throw TypeError('elko: @extend needs an object of extenders, or a function')
  return memberDecorator('extend', ['accessor', 'field', 'getter'], (member) => {
    member._forHolder((holder) => notesOn(holder, member._key)._extenders.push(extenders as ExtenderOptions))
    member._whenDefined((instance) => settleMember(instance, member._key))
  })
}
