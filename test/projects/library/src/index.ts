export { Dial, Mode } from './dial.js'
export { Button, Field, Radio } from './controls.js'
