const LIMIT = 1000

/** Works out the result for each name once. It forgets all when it is full, because names can come from data. */
export function remembered<Result>(workOut: (name: string) => Result): (name: string) => Result {
  const known = new Map<string, Result>()
  return (name) => {
    let result = known.get(name)
    if (result === undefined) {
      result = workOut(name)
      if (known.size === LIMIT) known.clear()
      known.set(name, result)
    }
    return result
  }
}
