import '$lib/elements.jsx'
import { renderElements } from 'elko/server'

export function handle({ event, resolve }) {
  let page = ''
  return resolve(event, {
    transformPageChunk({ html, done }) {
      page += html
      return done ? renderElements(page) : ''
    },
  })
}
