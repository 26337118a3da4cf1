// A plugin that no list could know of.
require('knockout').shout = text => `${text}!`
