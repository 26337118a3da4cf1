/** True while a server renders. A browser may do that too, so the platform does not tell. */
export let isOnServer = false

export function setOnServer(value: boolean): void {
  isOnServer = value
}
