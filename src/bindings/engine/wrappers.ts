// Knockout's debug build calls its own functions by their public names, so a page that wraps one hears of those calls.
type Member = (...values: never[]) => unknown
type Holder = Record<string, Member>

const offered = new Map<string, { _holder: Holder; _original: unknown }>()

/** From now on, replacing a member of `holder` reaches the code that asks for its wrapper. */
export function offerToWrappers(holder: object, names = Object.keys(holder)): void {
  for (const name of names) offered.set(name, { _holder: holder as Holder, _original: (holder as Holder)[name] })
}

/** What the page has put in the place of this member of `ko` or `ko.utils`, if anything. */
export function wrapperOf<F extends Member>(name: string): F | undefined {
  const offer = offered.get(name)
  const member = offer?._holder[name]
  return member === offer?._original ? undefined : (member?.bind(offer!._holder) as F | undefined)
}

/** A function that calls the wrapper of this name, or else `own`. */
export function wrappable<F extends Member>(name: string, own: F): F {
  return ((...values) => (wrapperOf(name) ?? own)(...values)) as F
}
