/** Tells `hear` of each value that `object[name]` is given. A member that is not there yet stays out of its keys. */
export function follow(object: object, name: string, hear: (value: never) => void): void {
  const { get, set } = Object.getOwnPropertyDescriptor(object, name) ?? {}

  function hold(value: unknown, enumerable: boolean): void {
    hear(value as never)
    Object.defineProperty(object, name, {
      configurable: true,
      enumerable,
      get: get ?? (() => value),
      set(next) {
        set?.(next)
        // An object that inherits from this one gets a member of its own, as it would with no setter here.
        if (this === object) hold(next, true)
        else Object.defineProperty(this, name, { configurable: true, enumerable: true, writable: true, value: next })
      },
    })
  }

  hold(Reflect.get(object, name), name in object)
}
