module.exports = require('elko/knockout')
