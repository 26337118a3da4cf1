import { type AddedTo, type IfOurs, membersOf } from './merging.js'
import ko = require('./index.js')

declare module './index.js' {
  type SubscriptionCallback<T = any, TTarget = void> = (this: TTarget, value: T) => void
  type MaybeSubscribable<T = any> = T | Subscribable<T>
  type MaybeObservable<T = any> = T | Observable<T>
  type MaybeObservableArray<T = any> = T[] | ObservableArray<T>
  /** An array's item, or any other type as it is. */
  type Flatten<T> = T extends (infer Item)[] ? Item : T

  interface Subscription extends IfOurs<KnockoutSubscription> {
    dispose(): void
    disposeWhenNodeIsRemoved(node: Node): void
  }

  interface ReadonlySubscribableFunctions<T = any> extends Function {
    subscribe<Target = void>(
      listener: SubscriptionCallback<utils.ArrayChanges<Flatten<T>>, Target>, target: Target, event: 'arrayChange',
    ): Subscription
    subscribe<Target = void>(
      listener: SubscriptionCallback<T, Target>, target: Target, event: 'awake' | 'beforeChange' | 'spectate',
    ): Subscription
    subscribe<Target = void>(
      listener: SubscriptionCallback<undefined, Target>, target: Target, event: 'asleep',
    ): Subscription
    subscribe<Target = void>(listener: SubscriptionCallback<T, Target>, target?: Target, event?: 'change'): Subscription
    subscribe<Sent = any, Target = void>(
      listener: SubscriptionCallback<Sent, Target>, target: Target | null, event: string,
    ): Subscription
    getSubscriptionsCount(event?: string): number
  }

  interface SubscribableFunctions<T = any>
    extends ReadonlySubscribableFunctions<T>, AddedTo<KnockoutSubscribableFunctions<T>, 'notifySubscribers'> {
    init<Instance extends Subscribable<any>>(instance: Instance): void
    notifySubscribers(value?: T, event?: string): void
    extend(extenders: ObservableExtenderOptions<T>): this
    extend(extenders: WidenedExtenderOptions<T>): this
    extend<Result extends Subscribable<T>>(extenders: ObservableExtenderOptions<T>): Result
  }

  interface Subscribable<T = any> extends SubscribableFunctions<T>, IfOurs<KnockoutSubscribable<T>> {
    (): T
    (value: T): any
  }

  const subscribable: { new <T = any>(): Subscribable<T>, fn: SubscribableFunctions }
  function isSubscribable<T = any>(value: any): value is Subscribable<T>

  interface ReadonlyObservableFunctions<T = any> extends ReadonlySubscribableFunctions<T> {
    /** Reads without becoming a dependency. */
    peek(): T
    equalityComparer(before: T, after: T): boolean
  }

  interface ObservableFunctions<T = any> extends ReadonlyObservableFunctions<T>, SubscribableFunctions<T>,
    AddedTo<KnockoutObservableFunctions<T>, 'equalityComparer'> {
    valueWillMutate(): void
    valueHasMutated(): void
  }

  interface ReadonlyObservable<T = any> extends ReadonlyObservableFunctions<T> {
    (): T
  }

  interface Observable<T = any> extends IfOurs<KnockoutObservable<T>>, ObservableFunctions<T>, ReadonlyObservable<T> {
    (): T
    (value: T): any
  }

  function observable<T>(value: T): Observable<T>
  function observable<T = any>(value: null): Observable<T | null>
  function observable<T = any>(value: undefined): Observable<T>
  function observable<T = any>(): Observable<T | undefined>
  // @ts-ignore -- see `membersOf`
  class observable extends membersOf.KnockoutObservableStatic {}
  namespace observable {
    const fn: ObservableFunctions
  }

  function isObservable<T = any>(value: any): value is Observable<T>
  function isWritableObservable<T = any>(value: any): value is Observable<T> | WritableComputed<T>
  function isWriteableObservable<T = any>(value: any): value is Observable<T> | WritableComputed<T>
  function unwrap<T = any>(value: MaybeSubscribable<T>): T

  interface ReadonlyObservableArrayFunctions<T = any> extends ReadonlyObservableFunctions<T[]> {
    indexOf(item: T, from?: number): number
    slice(start: number, end?: number): T[]
    splice(start: number, count?: number, ...items: T[]): T[]
    reversed(): T[]
    sorted(compare?: (a: T, b: T) => number): T[]
  }

  interface ObservableArrayFunctions<T = any> extends ReadonlyObservableArrayFunctions<T>, ObservableFunctions<T[]>,
    AddedTo<
      KnockoutObservableArrayFunctions<T>,
      keyof T[] | 'destroy' | 'destroyAll' | 'remove' | 'removeAll' | 'replace'
    > {
    push(...items: T[]): number
    pop(): T
    unshift(...items: T[]): number
    shift(): T
    reverse(): this
    sort(compare?: (a: T, b: T) => number): this
    replace(item: T, replacement: T): void
    remove(item: T): T[]
    remove(matches: (item: T) => boolean): T[]
    removeAll(): T[]
    removeAll(items: T[]): T[]
    /** Sets `_destroy` on the item, and leaves it in the array. */
    destroy(item: T): void
    destroy(matches: (item: T) => boolean): void
    destroyAll(): void
    destroyAll(items: T[]): void
  }

  interface ReadonlyObservableArray<T = any> extends ReadonlyObservable<T[]>, ReadonlyObservableArrayFunctions<T> {}

  // Inference reads the last signatures, which come from the last bases.
  // @ts-ignore -- a plugin may declare one member for observables and again for arrays. The first base's is used.
  interface ObservableArray<T = any> extends IfOurs<KnockoutObservableArray<T>>, Observable<T[]>,
    ReadonlyObservableArray<T>, ObservableArrayFunctions<T> {
    (items: T[] | null | undefined): this
  }

  function observableArray<T = any>(): ObservableArray<T>
  function observableArray<T = any>(items: null | undefined): ObservableArray<T>
  function observableArray<T = any>(items: T[]): ObservableArray<T>
  // @ts-ignore -- see `membersOf`
  class observableArray extends membersOf.KnockoutObservableArrayStatic {}
  namespace observableArray {
    const fn: ObservableArrayFunctions
  }

  function isObservableArray<T = any>(value: any): value is ObservableArray<T>

  /** A model with each observable in it replaced by its value. */
  type Unwrapped<T> =
    T extends Subscribable<infer Value> ? Unwrapped<Value>
    : T extends Date | RegExp | Function ? T
    : T extends Record<any, any> ? { [Key in keyof T]: Unwrapped<T[Key]> }
    : T

  function toJS<T>(model: T): Unwrapped<T>
  function toJSON(model: any, replacer?: any, space?: any): string

  type RateLimitMethod = (notify: () => void, timeout: number, options: any) => () => void

  interface RateLimitOptions {
    timeout: number
    method?: 'notifyAtFixedRate' | 'notifyWhenChangesStop' | RateLimitMethod
    [option: string]: any
  }

  /** By extender, what it takes. */
  interface ExtendersOptions<T = any> {
    deferred: true
    notify: any
    rateLimit: number | RateLimitOptions
    throttle: number
    trackArrayChanges: true | utils.CompareArraysOptions
  }

  interface Extender<T extends Subscribable = any, O = any> {
    (target: T, options: O): T
  }

  type AsExtenders<T> = { [Name in keyof T]: Extender<Subscribable, T[Name]> }

  interface Extenders<T>
    extends AsExtenders<ExtendersOptions<T>>, AddedTo<KnockoutExtenders, keyof ExtendersOptions> {
    [name: string]: Extender
  }

  interface ObservableExtenderOptions<T> extends Partial<ExtendersOptions<T>>, PluginExtenders {}

  const extenders: Extenders<any>
}

/** Options that were kept in a variable have lost their literal types. */
type WidenedExtenderOptions<T> = {
  [Name in keyof ko.ObservableExtenderOptions<T>]:
    ko.ObservableExtenderOptions<T>[Name] | (Name extends keyof Widened ? Widened[Name] : never)
}
type Widened = { deferred: boolean, rateLimit: { timeout: number, method?: string }, trackArrayChanges: boolean }

/** Plugins that add to the global names do not declare their extenders' options, since @types/knockout takes any. */
type PluginExtenders =
  keyof KnockoutExtenders | keyof KnockoutSubscribableFunctions<any> extends never ? object : { [name: string]: any }
