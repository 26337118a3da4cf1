/** Whether the page has asked for TKO's behaviour where it differs from Knockout's. There is no way back. */
export let isTko = false

export function enterTkoMode(): void {
  isTko = true
}
