import { Derived } from './kernel/derived.js'
import { COMPUTED, DISPOSED, PURE, READ_ONLY, UNEVALUATED } from './kernel/flags.js'
import { outside } from './kernel/scope.js'
import { dependenciesOf } from './computed-context.js'
import { onCreated } from './creation.js'
import { expose, isObservable, readableFn } from './observable.js'
import { NODE, nodeOf, subscribableFn, type WithNode } from './subscribable.js'
import type { Computed, ComputedFunctions, Subscribable, WritableComputed } from './types.js'

export interface ComputedOptions<T = unknown, Target = undefined> {
  read?: (this: Target) => T
  write?: (this: Target, value: T) => unknown
  /** The `this` of `read` and `write`. */
  owner?: Target
  pure?: boolean
  /** Waits for the first read or subscription. */
  deferEvaluation?: boolean
  /** Asked before each evaluation; a truthy answer disposes the computed instead. */
  disposeWhen?: () => unknown
}

type Having<Options, Key extends keyof Options> = Options & Required<Pick<Options, Key>>

export interface PureComputedFactory {
  <T, Target = undefined>(options: Having<ComputedOptions<T, Target>, 'read' | 'write'>, target?: Target):
    WritableComputed<T>
  <T, Target = undefined>(options: Having<ComputedOptions<T, Target>, 'read'>, target?: Target): Computed<T>
  <T, Target = undefined>(read: (this: Target) => T, target?: Target): Computed<T>
}

export interface ComputedFactory extends PureComputedFactory {
  <T, Target = undefined>(
    read: (this: Target) => T,
    target: Target,
    options: Having<ComputedOptions<T, Target>, 'write'>,
  ): WritableComputed<T>
  <T, Target = undefined>(read: (this: Target) => T, target: Target, options: ComputedOptions<T, Target>): Computed<T>
  readonly fn: ComputedFunctions
}

export type Options = ComputedOptions<unknown, unknown>
export type Definition = Options | Options['read']

const computedFn = {
  __proto__: subscribableFn,
  ...readableFn,

  peek(this: WithNode<Derived>, evaluate?: boolean): unknown {
    return evaluate ? outside(() => this[NODE]._read()) : this[NODE]._peek()
  },

  dispose(this: WithNode<Derived>): void {
    this[NODE].dispose()
  },

  isActive(this: WithNode<Derived>): boolean {
    return !(this[NODE]._flags & DISPOSED)
  },

  getDependencies(this: WithNode<Derived>): Subscribable[] {
    return dependenciesOf(this[NODE])
  },

  getDependenciesCount(this: WithNode<Derived>): number {
    return dependenciesOf(this[NODE]).length
  },
} as unknown as ComputedFunctions

function refuseWrite(): never {
  throw Error(
    "Cannot write a value to a ko.computed unless you specify a 'write' option. " +
      "If you wish to read the current value, don't pass any parameters.",
  )
}

/** Apart from the writable kind, so that its closure holds only the node. */
export function computedOf(node: Derived): Computed {
  node._flags |= READ_ONLY
  return expose<Computed>(
    function (): unknown {
      return arguments.length ? refuseWrite() : node._read()
    },
    node,
    computedFn,
  )
}

function writableComputedOf(node: Derived, write: NonNullable<Options['write']>, target: unknown): Computed {
  return expose<Computed>(
    function (this: unknown): unknown {
      if (!arguments.length) return node._read()
      // eslint-disable-next-line prefer-rest-params -- a rest array would be made for every read
      Reflect.apply(write, target, arguments)
      return this
    },
    node,
    computedFn,
  )
}

/** A computed that waits for its first read fires `awake` then. */
function announceWaking(node: Derived): void {
  const { _evaluate: evaluate } = node
  node._evaluate = () => {
    const isFirst = node._flags & UNEVALUATED
    evaluate.call(node)
    if (isFirst) node._announce('awake', node._value)
  }
}

/** @internal */
export function createComputed(
  Node: typeof Derived,
  definition: Definition,
  target: unknown,
  options: Options | undefined,
  pure?: boolean,
): Computed {
  if (definition && typeof definition === 'object') options = definition
  const read = typeof definition === 'function' ? definition : options?.read
  if (typeof read !== 'function') throw Error('Pass a function that returns the value of the ko.computed')
  target ||= options?.owner
  pure ||= options?.pure

  const node = new Node(target ? read.bind(target) : (read as () => unknown), pure)
  if (options?.disposeWhen) node._disposeWhen = options.disposeWhen
  if (!pure && options?.deferEvaluation) announceWaking(node)
  const self = options?.write ? writableComputedOf(node, options.write, target) : computedOf(node)
  onCreated?.(self, options)
  if (!pure && !options?.deferEvaluation) node._peek()
  return self
}

export const computed = /* @__PURE__ */ Object.assign(
  function (definition: Definition, target?: unknown, options?: Options): Computed {
    return createComputed(Derived, definition, target, options)
  },
  { fn: computedFn },
) as ComputedFactory

/** A computed that holds no subscription while nothing watches it. */
export const pureComputed = function (definition: Definition, target?: unknown): Computed {
  return createComputed(Derived, definition, target, undefined, true)
} as PureComputedFactory

export function isComputed<T = unknown>(value: unknown): value is Computed<T> {
  return isObservable(value) && (nodeOf(value)?._flags & COMPUTED) !== 0
}

export function isPureComputed<T = unknown>(value: unknown): value is Computed<T> {
  return isObservable(value) && (nodeOf(value)?._flags & PURE) !== 0
}
