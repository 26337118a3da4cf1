// The `ko` object of dist/ko.js: Knockout 3.5, without TKO's layer.
import { installExtenders } from '../reactive/extenders/install.js'
import { assemble } from './assemble.js'

installExtenders()

export default assemble()
