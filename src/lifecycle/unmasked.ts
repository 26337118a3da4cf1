const BUILT_IN_MEMBERS: ProxyHandler<object> = {
  get(form, name) {
    // So that a stand-in is not given one of its own.
    if (name === Symbol.toStringTag) return undefined
    const member: unknown = Reflect.get(Object.getPrototypeOf(form), name, form)
    return typeof member === 'function' ? member.bind(form) : member
  },
  set: (form, name, value) => Reflect.set(Object.getPrototypeOf(form), name, value, form),
}

/**
 * A form's fields hide its members: with `<input name="remove">`, `form.remove` is that input. So reach the members of
 * any node that may be a form through this. For a form it returns a stand-in, which the DOM does not take for a node.
 */
export function unmasked<T>(node: T): T {
  // Unlike `instanceof`, this also knows another window's forms.
  const isForm = (node as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === 'HTMLFormElement'
  return isForm ? (new Proxy(node as object, BUILT_IN_MEMBERS) as T) : node
}
