import type { Host } from './host.js'

export const NO_PROPS = '{}'

/** For an element whose view other code has replaced. */
export function restart(host: Host): void {
  // From now on a server's props win over the page's.
  host._sent ??= NO_PROPS
  host._stop()
  host._connect()
}
