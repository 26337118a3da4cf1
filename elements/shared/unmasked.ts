/**
 * A form's fields hide its members: with `<input name="id">`, `form.id` is that input. So reach the members of a node
 * that the page supplies through this. For a form it returns a stand-in, which the DOM does not take for a node.
 */
export function unmasked<T extends EventTarget | null | undefined>(node: T): T {
  // Unlike `instanceof`, this also knows another window's forms.
  if (!node || Reflect.get(node, Symbol.toStringTag) !== 'HTMLFormElement') return node
  return new Proxy(node, {
    get(form, name) {
      const member: unknown = Reflect.get(HTMLFormElement.prototype, name, form)
      return typeof member === 'function' ? member.bind(form) : member
    },
    set: (form, name, value) => Reflect.set(HTMLFormElement.prototype, name, value, form),
  })
}
