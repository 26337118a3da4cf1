import ko = require('../../knockout/types/index.js')
export = ko
