import { installExtenders } from './reactive/extenders/install.js'
import { installHelperMethods } from './reactive/helper-methods.js'

installExtenders()
installHelperMethods()

export { type Extender, extenders } from './reactive/extend.js'
export type { RateLimitMethod, RateLimitOptions } from './reactive/extenders/built-in.js'
export { type Tasks, tasks } from './reactive/extenders/tasks.js'
