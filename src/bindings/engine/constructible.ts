/**
 * Knockout code inherits the old way, with `Base.call(this)`, which a class refuses. This returns a constructor with
 * the prototype of `type` that may be called so. `type` must have no constructor or fields of its own: `init` sets up.
 */
export function constructible<Type extends abstract new (...values: never[]) => object>(
  type: Type,
  init?: (self: InstanceType<Type>, argument: never) => void,
): Type {
  function Base(this: InstanceType<Type>, argument: never): void {
    init?.(this, argument)
  }
  const prototype = (Base.prototype = type.prototype)
  // Enumerable, for code that copies a prototype's methods.
  for (const name of Object.getOwnPropertyNames(prototype)) Object.defineProperty(prototype, name, { enumerable: true })
  Object.defineProperty(prototype, 'constructor', { value: Base, enumerable: false })
  return Base as unknown as Type
}
