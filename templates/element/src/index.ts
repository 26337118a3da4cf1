export * from './my-name.js'
