export interface Subscription {
  dispose(): void
}

/** Options for `extend`, by extender name. Augment it to type your own. */
export interface ExtenderOptions {
  [name: string]: unknown
}

/** What `elko/bindings` adds to subscribables for use in views, which this layer knows nothing of. */
export interface ViewMethods {}

/** A method's parameters are compared both ways, as for `EqualityComparer`. */
type Test<T> = { test(value: T): unknown }['test']

/** The methods on `subscribable.fn`. Augment it to type your own. */
export interface SubscribableFunctions<T = unknown> extends ViewMethods {
  /** An observer hears of the current value at once. It needs `elko/bindings`. */
  subscribe(observer: { next(value: T): unknown }): Subscription & { unsubscribe(): void; readonly closed: boolean }
  subscribe<Target = undefined>(
    callback: (this: Target, value: T) => unknown,
    target?: Target,
    event?: 'change' | 'beforeChange' | 'spectate' | 'awake',
  ): Subscription
  subscribe<Message = unknown, Target = undefined>(
    callback: (this: Target, message: Message) => unknown,
    target: Target,
    event: string,
  ): Subscription
  notifySubscribers(value?: T, event?: 'change'): void
  notifySubscribers(message: unknown, event: string): void
  getSubscriptionsCount(event?: string): number
  /** Gives an object that has these methods its own subscribers. It is there once `elko/ko` is loaded. */
  init(instance: object): void
  /** Hears of the next change only. This and the next three need `elko/extenders`. */
  once(callback: (value: T) => unknown): Subscription
  next(): Promise<T>
  /** Resolves once the value is `wanted`, or passes it as a test. That may be now. */
  when(wanted: T | Test<T>): Promise<T>
  when<Result>(wanted: T | Test<T>, result: Result): Promise<Result>
  /** Resolves once the value is not `unwanted`, or fails it as a test. */
  yet(unwanted: T | Test<T>): Promise<T>
  yet<Result>(unwanted: T | Test<T>, result: Result): Promise<Result>
  extend(extenders: ExtenderOptions): this
  extend<Result>(extenders: ExtenderOptions): Result
}

export type Subscribable<T = unknown> = SubscribableFunctions<T>

/** A subscribable with no value: every message arrives, equal or not. */
export interface Channel<T = void> extends SubscribableFunctions<T> {
  send(message: T): void
}

/** What every observable and computed can do. */
export interface ReadonlyObservable<T = unknown> extends SubscribableFunctions<T> {
  (): T
  /** Reads without becoming a dependency. */
  peek(): T
}

/** A method's parameters are compared both ways, which keeps `Observable<number>` an `Observable<unknown>`. */
export type EqualityComparer<T> = { compare(a: T, b: T): boolean }['compare']

/** The methods on `observable.fn`. Augment it to type your own. */
export interface ObservableFunctions<T = unknown> extends SubscribableFunctions<T> {
  /** A write for which this returns true notifies nobody. */
  equalityComparer: EqualityComparer<T> | null | undefined
  peek(): T
  /** Writes what `change` makes of the value, which is a dependency only if `peek` is false. Needs `elko/extenders`. */
  modify(change: (value: T) => T, peek?: boolean): void
  valueWillMutate(): void
  valueHasMutated(): void
}

// The read comes last, because inference from an overloaded function uses its last signature.
export interface Observable<T = unknown> extends ObservableFunctions<T> {
  /** Writes, and returns the object it was called on, so that writes can be chained. */
  <This>(this: This, value: T): This
  (): T
}

/** The methods on `computed.fn`. Augment it to type your own. */
export interface ComputedFunctions<T = unknown> extends SubscribableFunctions<T> {
  equalityComparer: EqualityComparer<T> | null | undefined
  /** With `evaluate`, a rate-limited or deferred computed catches up first. */
  peek(evaluate?: boolean): T
  dispose(): void
  /** Whether it can still change. */
  isActive(): boolean
  getDependenciesCount(): number
  getDependencies(): Subscribable[]
}

export interface Computed<T = unknown> extends ComputedFunctions<T> {
  (): T
}

export interface WritableComputed<T = unknown> extends ComputedFunctions<T>, Pick<ObservableFunctions<T>, 'modify'> {
  <This>(this: This, value: T): This
  (): T
}

export type MaybeObservable<T> = T | ReadonlyObservable<T>

/** `elko/tko` adds the member `tko`, so that the types which differ there stay as they are for other programs. */
export interface SwitchedOn {}
