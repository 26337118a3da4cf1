import { flushSync, mount, unmount } from 'svelte'
import App from './App.svelte'

export function start(target, initial) {
  const app = mount(App, { target, props: { initial } })
  flushSync()
  return { update: (next) => flushSync(() => app.update(next)), stop: () => unmount(app) }
}
