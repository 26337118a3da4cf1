import { BindingProvider } from '../bindings/providers/binding-provider.js'
import { takeLaterErrors } from './engine/errors.js'
import { forgetParsedBindings } from './engine/preprocessing.js'
import { enterTkoMode, isTko } from './mode.js'
import { makeArraysIterable } from './observables/arrays.js'
import { AttributeMustacheProvider } from './providers/attribute-mustache.js'
import { KoElementProvider } from './providers/ko-element.js'
import { addProvider } from './providers/multi.js'
import { forwardMethods } from './providers/statics.js'
import { TextMustacheProvider } from './providers/text-mustache.js'

function addMustaches(): void {
  const { instance: earlier } = BindingProvider
  for (const type of [KoElementProvider, AttributeMustacheProvider, TextMustacheProvider]) addProvider(new type())
  const { instance: combined } = BindingProvider
  // Knockout's plugins look for these on the provider in use.
  if (combined !== earlier) forwardMethods(combined, ['getBindingsString', 'parseBindingsString'], () => earlier)
}

/** Switches the page to TKO 4's behaviour wherever TKO and Knockout differ. Call it before anything is bound. */
export function behaveAsTko(): void {
  if (isTko) return
  enterTkoMode()
  forgetParsedBindings()
  makeArraysIterable()
  takeLaterErrors()
  addMustaches()
}
