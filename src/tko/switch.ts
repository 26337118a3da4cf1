import { takeLaterErrors } from './engine/errors.js'
import { forgetParsedBindings } from './engine/preprocessing.js'
import { enterTkoMode, isTko } from './mode.js'
import { makeArraysIterable } from './observables/arrays.js'
import { AttributeMustacheProvider } from './providers/attribute-mustache.js'
import { KoElementProvider } from './providers/ko-element.js'
import { addProvider } from './providers/multi.js'
import { TextMustacheProvider } from './providers/text-mustache.js'

/** Switches the page to TKO 4's behaviour wherever TKO and Knockout differ. Call it before anything is bound. */
export function behaveAsTko(): void {
  if (isTko) return
  enterTkoMode()
  forgetParsedBindings()
  makeArraysIterable()
  takeLaterErrors()
  for (const type of [KoElementProvider, AttributeMustacheProvider, TextMustacheProvider]) addProvider(new type())
}
