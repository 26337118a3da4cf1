// Plugins add to what they `require` and replace its members, which a module's namespace would not allow.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- this file is the CommonJS entry
module.exports = require('#ko').default
