// webpack gets this for an `import` too, where `import * as ko` is then the object itself, as it is with Knockout.
module.exports = require('#knockout').default
