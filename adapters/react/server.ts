// `elko/react` on a server. Export conditions choose it, which keeps the renderer out of a browser's bundle.
import type * as client from './create-component.js'
import { useServerRender } from './server-render.js'
import { wrap } from './wrap.js'

export { useObservable } from './use-observable.js'

export const createComponent: typeof client.createComponent = (type, tag) =>
  wrap(type as never, tag, useServerRender) as never
