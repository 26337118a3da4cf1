import { defineNuxtPlugin } from '#app'
import '../elements.jsx'

export default defineNuxtPlugin((nuxtApp) => {
  if (import.meta.server) {
    nuxtApp.hook('app:rendered', async ({ renderResult }) => {
      const { renderElements } = await import('elko/server')
      if (renderResult) renderResult.html = await renderElements(renderResult.html)
    })
  }
})
