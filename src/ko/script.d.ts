// The global that dist/ko.js defines, for `/// <reference types="elko/dist/ko.js" />`.
export * from '#ko'
export as namespace ko
