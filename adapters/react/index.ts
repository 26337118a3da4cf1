export { createComponent } from './create-component.js'
export type { ElementProps } from './types.js'
export { useObservable } from './use-observable.js'
