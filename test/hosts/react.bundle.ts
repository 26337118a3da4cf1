import * as React from 'react'
import * as ReactDOM from 'react-dom'
import * as client from 'react-dom/client'
import { createComponent, useObservable } from 'elko/react'
import { reactHost } from './react-app.js'

export { client, createComponent, React, ReactDOM, useObservable }
export { observableArray } from 'elko'

export const start = reactHost(React, client, ReactDOM, { Probe: 'x-probe', Field: 'x-field', listener: 'onwas-poked' })

export function startWrapped(parent, state) {
  const [Probe, Field] = ['x-probe', 'x-field'].map((tag) => createComponent(customElements.get(tag)))
  return reactHost(React, client, ReactDOM, { Probe, Field, listener: 'onWasPoked' })(parent, state)
}
