// What joins the global names of @types/knockout to the module's, so that adding to either shows on the values.

/** Whether @types/knockout is in the program too, as the types of plugins bring it in. Only it has this member. */
type IsDeclaredElsewhere = 'isSleeping' extends keyof KnockoutComputedContext ? true : false

/** The members that we give a global interface. Where @types/knockout has filled it, they would clash with its own. */
export type IfOurs<Members> = IsDeclaredElsewhere extends true ? object : Members

/** What has been added to a global interface. `Known` names the members that @types/knockout puts there. */
export type AddedTo<Global, Known> = IsDeclaredElsewhere extends true
  ? { [Name in keyof Global as string extends Name ? never : Exclude<Name, Known>]: Global[Name] }
  : Global

// No class can use this constructor without a type argument.
type Base<Members> = Members & (new <Missing>() => object)

/**
 * A namespace cannot extend an interface, but it can merge with a class, which inherits its base's static members.
 * TypeScript complains that the base has no usable constructor. That is intended: the result is then a plain object.
 */
export const membersOf: {
  KnockoutComponents: Base<KnockoutComponents>
  KnockoutComputedStatic: Base<KnockoutComputedStatic>
  KnockoutObservableArrayStatic: Base<KnockoutObservableArrayStatic>
  KnockoutObservableStatic: Base<KnockoutObservableStatic>
  KnockoutStatic: Base<KnockoutStatic>
  KnockoutTasks: Base<KnockoutTasks>
  KnockoutUtils: Base<KnockoutUtils>
  KnockoutVirtualElements: Base<KnockoutVirtualElements>
}

export {}
