// Apart from the values, because the bundled declarations would make these members of the `ko` object.
export type { BindingHandlerParams } from './classes/handler.js'
export type { Plugin } from './plugins/plugins.js'
export type { BindingSchema } from './providers/data-attribute.js'
export type { Filter } from './syntax/filters.js'
export type { TransitionOptions } from './transitions/animator.js'
