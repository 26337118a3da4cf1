import './plugins.js'
import * as ko from 'knockout'

window.result = ko.shout('a')
