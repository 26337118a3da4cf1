import { unowned } from '../../lifecycle/ownership.js'
import { isObservable, unwrap } from '../../reactive/observable.js'
import type { Computed, MaybeObservable, Observable } from '../../reactive/types.js'
import { pureComputed } from '../reactive/computed.js'
import { extend } from './collections.js'

/** A computed that refreshes the context, if what it was made from can change. */
export const REFRESH = Symbol()
/** What the tree's root was given to start from: for Knockout, `ko` and the page's globals. */
export const ENVIRONMENT = Symbol()

export interface Environment {
  _globals?: object
  _variables?: object
}

export type ExtendContext<T = unknown> = {
  extend(self: BindingContext<T>, parent: BindingContext | undefined, data: T): void
}['extend']

export interface ChildContextOptions<T = unknown> {
  as?: string | undefined
  extend?: ExtendContext<T> | undefined
  /** With `as`, only adds the name, and keeps `$data` and `$parent`. */
  noChildContext?: boolean | undefined
  /** Leaves the dependencies to the computed that is running, which must then make a new context when they change. */
  exportDependencies?: boolean | undefined
}

type Source<T> = MaybeObservable<T> | (() => MaybeObservable<T>)

/** Where TKO's layer joins the making of contexts. */
interface ContextHooks {
  /** Whether a function is a view model itself, and not a way to get one. */
  _isModel?(source: object): boolean
}

export const contextHooks = { __proto__: null } as ContextHooks

function resolve(source: unknown): unknown {
  return typeof source === 'function' && !isObservable(source) && !contextHooks._isModel?.(source) ? source() : source
}

/** What `$data`, `$parent` and the other names mean at a place in the page. */
export class BindingContext<T = unknown> {
  [name: string]: unknown
  declare $data: T
  declare $rawData: MaybeObservable<T>
  declare $root: unknown
  declare $parent?: unknown
  declare $parents: unknown[]
  declare $parentContext?: BindingContext
  declare $index?: Observable<number>
  declare $component?: unknown
  declare $componentTemplateNodes?: Node[];
  /** @internal */
  declare [REFRESH]: Computed | undefined;
  /** @internal */
  declare [ENVIRONMENT]: Environment

  /** A context with the same data and more names. */
  extend(
    properties: object | ((self: BindingContext<T>) => object | void) | null,
    options?: Pick<ChildContextOptions, 'exportDependencies'>,
  ): BindingContext<T> {
    const fill = (self: BindingContext): unknown =>
      extend(self, typeof properties === 'function' ? properties(self as BindingContext<T>) : properties)
    return makeContext(this, fill, options?.exportDependencies)
  }

  createChildContext<Data>(data: Source<Data>, options?: ChildContextOptions<Data>): BindingContext<Data>
  createChildContext<Data>(
    data: Source<Data>,
    alias?: string | null,
    extend?: ExtendContext<Data> | null,
    options?: ChildContextOptions<Data>,
  ): BindingContext<Data>
  createChildContext(
    source: unknown,
    alias?: string | null | ChildContextOptions,
    extendSelf?: ExtendContext | null,
    options?: ChildContextOptions,
  ): BindingContext {
    if (alias && typeof alias === 'object') ({ as: alias, extend: extendSelf } = options = alias)
    const name = alias as string | undefined
    const fill = (self: BindingContext): void => {
      if (name && options?.noChildContext) {
        extendSelf?.(self, this, self.$data)
        self[name] = resolve(source)
      } else {
        setData(self, source)
        if (name) self[name] = self.$data
        self.$parentContext = this
        self.$parents = [(self.$parent = this.$data), ...this.$parents]
        extendSelf?.(self, this, self.$data)
      }
    }
    return makeContext(this, fill, options?.exportDependencies)
  }
}

function setData(self: BindingContext, source: unknown): void {
  self.$data = unwrap((self.$rawData = resolve(source)))
}

/** Makes a context by copying `parent` and calling `fill`, and does both again when what they read changes. */
function makeContext<T>(
  parent: BindingContext | undefined,
  fill: (self: BindingContext) => unknown,
  exportDependencies?: boolean,
): BindingContext<T> {
  const self = new BindingContext<T>()
  let refresh: Computed | undefined
  const update = (): void => {
    parent?.[REFRESH]?.()
    Object.assign(self, parent)[REFRESH] = refresh
    fill(self)
  }
  if (exportDependencies) {
    update()
  } else {
    refresh = unowned(() => pureComputed(update))
    refresh.equalityComparer = null
    refresh.peek()
    if (!refresh.isActive()) self[REFRESH] = undefined
  }
  return self
}

/** `model` if it is a context already, and otherwise a root context for it. */
export function toContext(
  environment: Environment,
  model: unknown,
  extendSelf?: ExtendContext,
  exportDependencies?: boolean,
): BindingContext {
  if (model instanceof BindingContext) return model
  const fill = (self: BindingContext): void => {
    setData(self, model)
    Object.assign(self, { $parents: [], $root: self.$data, [ENVIRONMENT]: environment }, environment._variables)
    extendSelf?.(self, undefined, self.$data)
  }
  return makeContext(undefined, fill, exportDependencies)
}

/** For code that was written for Knockout and has no context to go by. Loading `ko` fills it in. */
export const knockoutEnvironment: Environment = {}

/** The debug build's `new ko.bindingContext(…)`: a root context, or else a copy of `parent` with new data. */
export function KnockoutContext(
  source: unknown,
  parent?: BindingContext | null,
  alias?: string | null,
  extendSelf?: ExtendContext | null,
): BindingContext {
  const finish = (self: BindingContext): void => {
    if (alias) self[alias] = self.$data
    extendSelf?.(self, parent ?? undefined, self.$data)
  }
  if (!parent) return toContext(knockoutEnvironment, () => resolve(source), finish)
  return makeContext(parent, (self) => {
    setData(self, source)
    finish(self)
  })
}
KnockoutContext.prototype = BindingContext.prototype
