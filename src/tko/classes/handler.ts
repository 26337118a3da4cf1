import { waitingAncestorIn } from '../../bindings/engine/binding-event.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { AllBindings, BindingHandler, HandlerFunction } from '../../bindings/engine/types.js'
import { addCleanUp } from '../../bindings/nodes/disposal.js'
import { LifeCycle } from '../../lifecycle/life-cycle.js'
import { postpone } from '../engine/completion.js'
import { setHandlers } from '../engine/handler-registry.js'
import { constructOwning, ownWhatFollows, tieToNode } from './ownership.js'
import { twoWay, type TwoWayAccessor } from './two-way-accessor.js'

export interface BindingHandlerParams<T = unknown, Target extends Node = HTMLElement> {
  $element: Target
  valueAccessor: () => T
  allBindings: AllBindings
  $context: BindingContext
}

/** Keeps `applyBindings`, and the ancestors' `descendantsComplete`, waiting for `completed`. */
function waitFor(completed: PromiseLike<unknown>, node: Node, context: BindingContext): void {
  const finish = postpone(node)
  const ancestor = waitingAncestorIn(context)?._completion
  // The node itself may be waited for already, on behalf of its content.
  const token = new Comment()
  const release = (): void => {
    if (ancestor?._pending.delete(token)) ancestor._check()
  }
  ancestor?._pending.add(token)
  addCleanUp(node, release)
  const fail = (error: unknown): void =>
    finish(() => {
      release()
      throw error
    })
  completed.then(() => finish(release), fail)
}

/** A handler with an instance for each node, which is disposed with that node. */
export class ClassHandler<T = unknown, Target extends Node = HTMLElement> extends LifeCycle {
  declare static after?: string[]

  static get allowVirtualElements(): boolean {
    return false
  }

  // Older compilers turn a subclass's static field into an assignment.
  static set allowVirtualElements(value: boolean) {
    Object.defineProperty(this, 'allowVirtualElements', { value, writable: true, configurable: true })
  }

  static registerAs(name: string): void {
    setHandlers(name, this)
  }

  static registerBindingHandler(handler: BindingHandler, name: string): void {
    setHandlers(name, handler)
  }

  /** Makes the class a handler like any other. A getter, because the engine calls `init` without a `this`. */
  static get init(): HandlerFunction {
    return ($element, valueAccessor, allBindings, _, $context) => {
      const handler = constructOwning<ClassHandler>(this, $element, { $element, valueAccessor, allBindings, $context })
      const { bindingCompleted: completed } = handler as { bindingCompleted?: PromiseLike<unknown> }
      if (typeof completed?.then === 'function') waitFor(completed, $element, $context)
      return { controlsDescendantBindings: handler.controlsDescendants }
    }
  }

  readonly $element: Target
  readonly $context: BindingContext
  readonly allBindings: AllBindings
  readonly valueAccessor: TwoWayAccessor<T>

  constructor(params: BindingHandlerParams<T, Target>) {
    super()
    if (!params?.$element) {
      throw TypeError(`elko: ${new.target.name} needs { $element, valueAccessor, … }. Pass its params on to super()`)
    }
    this.$element = params.$element
    this.$context = params.$context
    this.allBindings = params.allBindings
    this.valueAccessor = twoWay(params.valueAccessor)
    tieToNode(this, this.$element, () => this.dispose())
    ownWhatFollows(this, new.target)
  }

  get $data(): unknown {
    return this.$context.$data
  }

  set $data(value: unknown) {
    Object.defineProperty(this, '$data', { value, writable: true, configurable: true, enumerable: true })
  }

  /** What the binding gives, which may be an observable. Assigning writes to that, or to the property it names. */
  get value(): T {
    return this.valueAccessor()
  }

  set value(value: unknown) {
    this.valueAccessor(value)
  }

  /** Whether the handler binds the node's content itself. */
  get controlsDescendants(): boolean {
    return false
  }

  set controlsDescendants(value: boolean) {
    Object.defineProperty(this, 'controlsDescendants', { value, writable: true, configurable: true })
  }
}

/** A handler that the promise of `applyBindings` waits for, until it calls `completeBinding` or its node goes. */
export class AsyncBindingHandler<T = unknown, Target extends Node = HTMLElement> extends ClassHandler<T, Target> {
  readonly bindingCompleted: Promise<unknown>
  /** Given a promise, it completes when that does. */
  declare readonly completeBinding: (result?: unknown) => void

  constructor(params: BindingHandlerParams<T, Target>) {
    super(params)
    this.bindingCompleted = new Promise((completeBinding) => Object.assign(this, { completeBinding }))
  }
}
