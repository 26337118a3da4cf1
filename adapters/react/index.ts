export { createComponent, type ElementProps } from './create-component.js'
export { useObservable } from './use-observable.js'
