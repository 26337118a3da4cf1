import type { Host } from './host.js'

/** The key of an element's `Host`. Each copy of elko has its own. */
export const HOST = Symbol()

export interface Hosted extends HTMLElement {
  [HOST]: Host
}

export function hostOf(element: unknown): Host | undefined {
  return (element as Hosted | null | undefined)?.[HOST]
}
