module.exports = require('./knockout-latest.js')
