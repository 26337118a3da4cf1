module.exports = { test: { globals: true } }
