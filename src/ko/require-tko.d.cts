import ko = require('#tko')
export = ko
