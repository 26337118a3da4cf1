/** What `init` returns when the handler binds the node's descendants itself, or wants them left unbound. */
export function controlsDescendants(): { controlsDescendantBindings: true } {
  return { controlsDescendantBindings: true }
}
