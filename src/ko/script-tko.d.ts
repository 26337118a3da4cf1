// The globals that dist/tko.js defines, for `/// <reference types="elko/dist/tko.js" />`.
export * from '#ko'
export as namespace ko
export as namespace tko
