// Plugins add to what they `require` and replace its members, which a module's namespace would not allow.
module.exports = require('#ko').default
