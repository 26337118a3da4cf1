/** `unmasked`, for the few members that are read here: any element in a page may be a form whose fields hide them. */
export function read<Name extends keyof Element>(node: unknown, name: Name): Element[Name] {
  const member: unknown = Reflect.get(Object.getPrototypeOf(node), name, node)
  return (typeof member === 'function' ? member.bind(node) : member) as Element[Name]
}
