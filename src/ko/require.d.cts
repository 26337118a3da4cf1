import ko = require('#ko')
export = ko
