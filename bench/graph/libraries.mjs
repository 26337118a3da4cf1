import * as alien from 'alien-signals'
import * as elko from '../../dist/production/src/index.js'

export const libraries = {
  'alien-signals': {
    signal: (value) => alien.signal(value),
    read: (node) => node(),
    write: (node, value) => node(value),
    derive: (compute) => alien.computed(compute),
    watch(node, listener) {
      let started = false
      return alien.effect(() => {
        const value = node()
        if (started) listener(value)
        started = true
      })
    },
  },
  elko: {
    signal: (value) => elko.observable(value),
    read: (node) => node(),
    write: (node, value) => node(value),
    derive: (compute) => elko.pureComputed(compute),
    watch(node, listener) {
      const subscription = node.subscribe(listener)
      return () => subscription.dispose()
    },
  },
}
