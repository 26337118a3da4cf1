import './note.js'
import './linked.js'
import './card.js'
import './badge.js'
