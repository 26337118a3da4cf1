/** Names that a form's field may have and that hide a member of the form: all of its own, and those of other nodes. */
export const MEMBER_NAMES = (() => {
  const names = new Set(['content', 'data', 'host', 'value', 'type', 'then', 'brand', 'assignedNodes', 'checked', 'open'])
  for (let prototype = HTMLFormElement.prototype; prototype; prototype = Object.getPrototypeOf(prototype)) {
    for (const name of Object.getOwnPropertyNames(prototype)) if (!/^(on|aria[A-Z]|[A-Z])/.test(name)) names.add(name)
  }
  return [...names].sort()
})()
