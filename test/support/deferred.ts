/** A loader for `resource` whose calls the test settles. `read` gives what each call is for. */
export function controlledLoader(read = () => undefined) {
  const calls = []
  const load = (signal) => {
    const input = read()
    return new Promise((resolve, reject) => calls.push({ input, signal, resolve, reject }))
  }
  return Object.assign(load, { calls })
}
