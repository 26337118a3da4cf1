import { addCleanUp, Owner } from '../reactive/kernel/owner.js'
import { defineHidden } from './member.js'

interface Instance {
  dispose?(...values: unknown[]): unknown
  addDisposable?(disposable: Owner): unknown
}

const owners = /* @__PURE__ */ new WeakMap<object, Owner>()

/** Ends what the decorators started for `instance`, and what they would start later. */
export function disposeDecorated(instance: object): void {
  ;(owners.get(instance) ?? owners.set(instance, new Owner()).get(instance)!).dispose()
}

/** Gives a prototype or an instance a `dispose`, if it has none. */
export function ensureDispose(holder: Instance): void {
  if (holder.dispose) return
  defineHidden(holder, 'dispose', function (this: object) {
    disposeDecorated(this)
  })
}

function createOwner(instance: Instance): Owner {
  const owner = new Owner()
  const { dispose } = instance
  owners.set(instance, owner)
  // A LifeCycle disposes what it is given. Anything else is wrapped, since its `dispose` knows nothing of decorators.
  if (instance.addDisposable) {
    instance.addDisposable(owner)
  } else {
    defineHidden(instance, 'dispose', (...values: unknown[]) => {
      try {
        return dispose?.apply(instance, values)
      } finally {
        owner.dispose()
      }
    })
  }
  return owner
}

export function disposeWith(instance: object, subscription: { dispose(): void }): void {
  addCleanUp(owners.get(instance) ?? createOwner(instance), () => subscription.dispose())
}
