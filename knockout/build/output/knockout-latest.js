// Where Knockout has its script, since some code imports it by that path.
if (typeof module !== 'object') throw Error('elko: in a script tag or an AMD path, use elko/dist/ko.js for Knockout')
module.exports = require('elko/knockout')
