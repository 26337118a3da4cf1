module.exports = require('#tko').default
