import { type AddedTo, type IfOurs, membersOf } from './merging.js'

declare module './index.js' {
  type ComputedReadFunction<T = any, TTarget = void> =
    Subscribable<T> | Observable<T> | Computed<T> | ((this: TTarget) => T)
  type ComputedWriteFunction<T = any, TTarget = void> = (this: TTarget, value: T) => void
  type MaybeComputed<T = any> = T | Computed<T> | WritableComputed<T>

  interface ComputedFunctions<T = any> extends SubscribableFunctions<T>, AddedTo<KnockoutComputedFunctions<T>, never> {
    /** Reads without becoming a dependency. */
    peek(): T
    equalityComparer(before: T | undefined, after: T): boolean
    /** Whether it can still change. */
    isActive(): boolean
    getDependencies(): Subscribable[]
    getDependenciesCount(): number
    dispose(): void
  }

  interface Computed<T = any> extends ComputedFunctions<T>, IfOurs<Pick<KnockoutComputed<T>, AddedToComputed>> {
    (): T
  }
  interface WritableComputed<T = any> extends Computed<T> {
    (value: T): this
  }
  interface PureComputed<T = any> extends Computed<T> {}
  interface WritablePureComputed<T = any> extends WritableComputed<T> {}

  interface ComputedOptions<T = any, TTarget = void> {
    read?: ComputedReadFunction<T, TTarget>
    owner?: TTarget
    pure?: boolean
    deferEvaluation?: boolean
    disposeWhen?: () => boolean
    disposeWhenNodeIsRemoved?: Node
  }

  interface WritableComputedOptions<T = any, TTarget = void> extends ComputedOptions<T, TTarget> {
    write: ComputedWriteFunction<T, TTarget>
  }

  function computed<T = any, Owner = any>(options: WritableComputedOptions<T, Owner>): WritableComputed<T>
  function computed<T = any, Owner = any>(options: ComputedOptions<T, Owner>): Computed<T>
  function computed<T = any>(read: ComputedReadFunction<T>): Computed<T>
  function computed<T = any, Owner = any>(read: ComputedReadFunction<T, Owner>, owner: Owner): Computed<T>
  function computed<T = any, Owner = any>(
    read: ComputedReadFunction<T, Owner>, owner: Owner, options: WritableComputedOptions<T, Owner>,
  ): WritableComputed<T>
  function computed<T = any, Owner = any>(
    read: ComputedReadFunction<T, Owner>, owner: Owner, options: ComputedOptions<T, Owner>,
  ): Computed<T>
  // @ts-ignore -- see `membersOf`
  class computed extends membersOf.KnockoutComputedStatic {}
  namespace computed {
    const fn: ComputedFunctions
  }
  const dependentObservable: typeof computed

  function pureComputed<T = any, Owner = any>(options: WritableComputedOptions<T, Owner>): WritablePureComputed<T>
  function pureComputed<T = any, Owner = any>(options: ComputedOptions<T, Owner>): PureComputed<T>
  function pureComputed<T = any>(read: ComputedReadFunction<T>): PureComputed<T>
  function pureComputed<T = any, Owner = any>(read: ComputedReadFunction<T, Owner>, owner: Owner): PureComputed<T>

  function isComputed<T = any>(value: any): value is Computed<T>
  function isPureComputed<T = any>(value: any): value is PureComputed<T>

  interface ComputedContext extends Omit<KnockoutComputedContext, 'isInitial' | 'isSleeping'> {
    getDependencies(): Subscribable[]
    getDependenciesCount(): number
    isInitial(): boolean
    registerDependency(source: Subscribable): void
  }
  const computedContext: ComputedContext

  function ignoreDependencies<Result, Target, Args extends any[]>(
    run: (this: Target, ...args: Args) => Result, target?: Target, args?: Args,
  ): Result

  /** Calls back, or resolves, once the condition is truthy. */
  function when<T, Target = void>(
    condition: ComputedReadFunction<T, Target>, listener: SubscriptionCallback<T, Target>, target?: Target,
  ): Subscription
  function when<T>(condition: ComputedReadFunction<T>): Promise<T>
}

// Its members without its signatures, since `KnockoutComputed` can always be written to.
type AddedToComputed = Exclude<keyof KnockoutComputed<any>, keyof import('./index.js').ComputedFunctions>
