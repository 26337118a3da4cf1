// The one `ko` object: Knockout 3.5, to which `elko/ko` adds TKO's layer if it is loaded too.
import { installExtenders } from '../reactive/extenders/install.js'
import { assemble } from './assemble.js'

installExtenders()

export default assemble()
