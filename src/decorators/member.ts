// Hides the difference between standard decorators and `experimentalDecorators`.

export type Key = string | symbol

/** A decorator of a member, under either convention. It leaves the member's type as it is. */
export interface MemberDecorator {
  (target: unknown, context: ClassMemberDecoratorContext): void
  (prototype: object, key: Key, descriptor?: PropertyDescriptor): void
}

/** One that may be written bare, or called with options. */
export type WithOptions<Options> = MemberDecorator & ((options?: Options) => MemberDecorator)

export interface Member {
  _key: Key
  _kind: ClassMemberDecoratorContext['kind']
  _isPrivate: boolean
  /** What has been declared: `get` and `set`, or a method's `value`. */
  _descriptor: PropertyDescriptor
  /** Calls `prepare` with the prototype now or, as standard decorators never see that, with each new instance. */
  _forHolder(prepare: (holder: object) => void): void
  _isStandard: boolean
}

/** Returns the parts of the member's descriptor that it replaces, if any. */
type Decorate = (member: Member) => PropertyDescriptor | void

function decorateStandard(decorate: Decorate, target: unknown, context: ClassMemberDecoratorContext): unknown {
  const { kind } = context
  const part = kind === 'getter' ? 'get' : kind === 'setter' ? 'set' : 'value'
  const replaced = decorate({
    _key: context.name,
    _kind: kind,
    _isPrivate: context.private,
    _descriptor: kind === 'accessor' ? (target as PropertyDescriptor) : { [part]: target },
    _forHolder: (prepare) =>
      context.addInitializer(function (this: unknown) {
        prepare(this as object)
      }),
    _isStandard: true,
  })
  return kind === 'accessor' ? replaced : replaced?.[part]
}

function decorateLegacy(decorate: Decorate, prototype: object, key: Key, descriptor: PropertyDescriptor = {}): unknown {
  const replaced = decorate({
    _key: key,
    // An `accessor` looks like any getter with a setter.
    _kind: descriptor.get ? 'getter' : descriptor.set ? 'setter' : descriptor.value ? 'method' : 'field',
    _isPrivate: false,
    _descriptor: descriptor,
    _forHolder: (prepare) => prepare(prototype),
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
