// Hides the difference between standard decorators and `experimentalDecorators`.

export type Key = string | symbol

/** A decorator of a member, under either convention. It leaves the member's type as it is. */
export interface MemberDecorator {
  (target: unknown, context: ClassMemberDecoratorContext): void
  (prototype: object, key: Key, descriptor?: PropertyDescriptor): void
}

/** One that may be written bare, or called with options. */
export type WithOptions<Options> = MemberDecorator & ((options?: Options) => MemberDecorator)

/** Under standard decorators, `initial` is what a field's initialiser gave. */
type Prepare = (holder: object, initial?: unknown) => void

export interface Member {
  _key: Key
  _kind: ClassMemberDecoratorContext['kind']
  _isPrivate: boolean
  /** What has been declared: `get` and `set`, or a method's `value`. */
  _descriptor: PropertyDescriptor
  /** Under `experimentalDecorators`, gives the value of a field that will not be assigned one. */
  _initializer?: (() => unknown) | null | undefined
  /** Calls `prepare` with the prototype now or, as standard decorators never see that, with each new instance. */
  _forHolder(prepare: Prepare): void
  /** For a field or an accessor under standard decorators: calls `settle` after each decorator's `prepare`. */
  _whenDefined(settle: (instance: object) => void): void
  _isStandard: boolean
}

/** Returns the parts of the member's descriptor that it replaces, if any. */
type Decorate = (member: Member) => PropertyDescriptor | void

type Preparation = [order: number, prepare: () => void]

let decoratorCount = 0
/** By instance, what the decorators of the field that is being defined have yet to do. */
const preparationsFor = /* @__PURE__ */ new WeakMap<object, Preparation[]>()

/** A field's `init` functions all run before its first initializer does, but not in the order of their decorators. */
function runPreparations(instance: object): void {
  const preparations = preparationsFor.get(instance) ?? []
  preparationsFor.delete(instance)
  for (const [, prepare] of preparations.sort(([first], [second]) => first - second)) prepare()
}

function decorateStandard(decorate: Decorate, target: unknown, context: ClassMemberDecoratorContext): unknown {
  const { kind } = context
  const holdsValue = kind === 'field' || kind === 'accessor'
  const part = kind === 'getter' ? 'get' : kind === 'setter' ? 'set' : 'value'
  const own: [order: number, prepare: Prepare][] = []
  const addInitializer = (work: (instance: object) => void): void =>
    context.addInitializer(function (this: unknown) {
      work(this as object)
    })
  function init(this: object, value: unknown): unknown {
    const added = own.map(([order, prepare]): Preparation => [order, () => prepare(this, value)])
    preparationsFor.set(this, [...(preparationsFor.get(this) ?? []), ...added])
    return value
  }
  if (holdsValue) addInitializer(runPreparations)
  const replaced = decorate({
    _key: context.name,
    _kind: kind,
    _isPrivate: context.private,
    _descriptor: kind === 'accessor' ? (target as PropertyDescriptor) : { [part]: target },
    _forHolder: holdsValue ? (prepare) => void own.push([decoratorCount++, prepare]) : addInitializer,
    _whenDefined: holdsValue ? addInitializer : () => {},
    _isStandard: true,
  })
  if (kind === 'field') return init
  return kind === 'accessor' ? { ...replaced, init } : replaced?.[part]
}

/** Babel describes a field, with a function for its first value. */
type LegacyDescriptor = PropertyDescriptor & { initializer?: Member['_initializer'] }

function initializerOf(holder: object, key: Key, descriptor: LegacyDescriptor): Member['_initializer'] {
  // TypeScript assigns a static field before it decorates it.
  const value = typeof holder === 'function' ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined
  return descriptor.initializer ?? (value === undefined ? undefined : () => value)
}

function decorateLegacy(decorate: Decorate, prototype: object, key: Key, descriptor: LegacyDescriptor = {}): unknown {
  const replaced = decorate({
    _key: key,
    // An `accessor` looks like any getter with a setter.
    _kind: descriptor.get ? 'getter' : descriptor.set ? 'setter' : descriptor.value ? 'method' : 'field',
    _isPrivate: false,
    _descriptor: descriptor,
    _initializer: initializerOf(prototype, key, descriptor),
    _forHolder: (prepare) => void prepare(prototype),
    _whenDefined() {},
    _isStandard: false,
  })
  return replaced && { configurable: true, ...(descriptor.get && descriptor), ...replaced }
}

export function memberDecorator(name: string, kinds: Member['_kind'][], decorate: Decorate): MemberDecorator {
  const checked: Decorate = (member) => {
    const { _kind: kind, _key: key, _descriptor: descriptor } = member
    const mayBeAccessor = !member._isStandard && descriptor.get && descriptor.set
    if (!kinds.includes(kind) && !(mayBeAccessor && kinds.includes('accessor'))) {
      throw TypeError(`elko: @${name} cannot decorate the ${kind} "${String(key)}". It is for: ${kinds.join(', ')}`)
    }
    return decorate(member)
  }
  return (target: unknown, keyOrContext: Key | ClassMemberDecoratorContext, descriptor?: PropertyDescriptor) => {
    if (keyOrContext === undefined) throw TypeError(`elko: @${name} decorates a member, not a class`)
    return typeof keyOrContext === 'object'
      ? decorateStandard(checked, target, keyOrContext)
      : decorateLegacy(checked, target as object, keyOrContext, descriptor ?? undefined)
  }
}

export function withOptions<Options>(create: (options?: Options) => MemberDecorator): WithOptions<Options> {
  return ((...values: unknown[]) =>
    values.length > 1 ? Reflect.apply(create(), undefined, values) : create(values[0] as Options)) as never
}

export function defineHidden(target: object, key: Key, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true, enumerable: false })
}
