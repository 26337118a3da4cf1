// The declarations of elko/knockout. They accept whatever Knockout's own do, so they use `any` where those do.
// Each of these files adds to the namespace below, as an application's `declare module 'knockout'` does.
/// <reference path="observables.d.ts" />
/// <reference path="computeds.d.ts" />
/// <reference path="bindings.d.ts" />
/// <reference path="components.d.ts" />
/// <reference path="templates.d.ts" />
/// <reference path="utils.d.ts" />
/// <reference path="globals.d.ts" />
import { membersOf } from './merging.js'

// @ts-ignore -- see `membersOf`
declare class ko extends membersOf.KnockoutStatic {}

declare namespace ko {
  export const version: string

  export interface Options {
    createChildContextWithAs: boolean
    deferUpdates: boolean
    foreachHidesDestroyed: boolean
    useOnlyNativeEvents: boolean
  }
  export const options: Options

  /** Assign to it, to hear of errors in bindings' listeners, tasks and timers. */
  export function onError(error: Error): void

  // @ts-ignore -- see `membersOf`
  export class tasks extends membersOf.KnockoutTasks {}
  export namespace tasks {
    let scheduler: (flush: () => any) => void
    function schedule(task: () => any): number
    function cancel(handle: number): void
    function runEarly(): void
  }

  export { ko as default }
}

export = ko
export as namespace ko
