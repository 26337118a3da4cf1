// eslint-disable-next-line @typescript-eslint/no-require-imports -- this file types the CommonJS entry
import ko = require('#ko')
export = ko
