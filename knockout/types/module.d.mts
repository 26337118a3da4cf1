// `export *` would hide what augmentations add, and would make a second `ko` for them to add to.
import ko = require('./index.js')
// @ts-ignore -- an ES module may not say this, but TypeScript follows it, and finds `default` in the namespace
export = ko
