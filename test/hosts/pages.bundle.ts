// What rewrites pages, and the hosts whose children a light-DOM element must take.
export { Idiomorph } from 'idiomorph'
export { default as morphdom } from 'morphdom'
export * as Preact from 'preact'
export * as React from 'react'
export { flushSync } from 'react-dom'
export { createRoot } from 'react-dom/client'
export * as Vue from 'vue/dist/vue.esm-browser.js'
