import 'elko/hydrate'
import { defineControls } from './controls.js'

defineControls()
