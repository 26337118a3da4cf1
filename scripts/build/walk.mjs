/** Every node of an ESTree syntax tree. */
export function* walk(node) {
  yield node
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* walk(child)
  }
}
