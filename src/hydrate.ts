import { hydration } from './element/hydration.js'
import { setHydrator } from './element/server-start.js'

setHydrator(hydration)
