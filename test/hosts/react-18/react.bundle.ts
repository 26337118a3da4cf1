// From this folder, the same imports find React 18.
export * from '../react.bundle.js'
