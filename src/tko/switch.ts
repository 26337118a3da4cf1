import { options } from '../bindings/engine/options.js'
import { forgetParsedBindings } from './engine/preprocessing.js'
import { enterTkoMode, isTko } from './mode.js'

/** Switches the page to TKO 4's behaviour wherever TKO and Knockout differ. Call it before anything is bound. */
export function behaveAsTko(): void {
  if (isTko) return
  enterTkoMode()
  forgetParsedBindings()
  options.strictEquality ??= true
}
