import ko from 'elko/ko'

export const everything = { ...ko }
export const utils = { ...ko.utils }
export const count = ko.observable(0).extend({ rateLimit: 10 })
export const provider = () => new ko.bindingProvider()
