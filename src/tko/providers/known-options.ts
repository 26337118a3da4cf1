/** Throws if `options` has a key that `subject` would ignore. */
export function refuseUnknownOptions(subject: string, options: object, known: readonly string[]): void {
  const expected = `It takes an object with: ${known.join(', ')}`
  if (!options || typeof options !== 'object') throw TypeError(`elko: ${subject} cannot take ${options}. ${expected}`)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown) throw TypeError(`elko: ${subject} has no option "${unknown}". ${expected}`)
}
