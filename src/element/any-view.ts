import { useAnyView } from '../dom/any-view.js'
import type { Part } from './part.js'

/** For a component that may return more than one element. */
export const anyView: Part = { _extend: useAnyView }
