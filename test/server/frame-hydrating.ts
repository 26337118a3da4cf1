import 'elko/hydrate'
import './frame-plain.js'
