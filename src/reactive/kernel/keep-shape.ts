/**
 * Keeps an empty instance for as long as its class. A full collection that finds no instance of a class makes V8 forget
 * its shape and discard all the code optimised for it, and a page often has no row, or no view being built.
 */
export function keepShape(specimen: object): void {
  ;(specimen.constructor as { _specimen?: object })._specimen = specimen
}
