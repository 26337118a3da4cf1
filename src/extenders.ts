import { extenders } from './reactive/extend.js'
import { builtInExtenders } from './reactive/extenders/built-in.js'

for (const name in builtInExtenders) extenders[name] ??= builtInExtenders[name]!

export { type Extender, extenders } from './reactive/extend.js'
export type { RateLimitMethod, RateLimitOptions } from './reactive/extenders/built-in.js'
export { type Tasks, tasks } from './reactive/extenders/tasks.js'
