import ko from './ko.js'
import { behaveAsTko } from './tko/switch.js'

behaveAsTko()

export * from './ko.js'
export default ko
