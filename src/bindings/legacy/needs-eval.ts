/** Stands in for a part of Knockout that exists only to feed `eval`. */
export function needsEval(name: string): (...values: unknown[]) => never {
  return () => {
    throw Error(
      `elko: ${name} is not supported, because the source that it generates needs eval, which elko never uses. ` +
        'Bindings in a template are applied after it is rendered, and parseBindingsString evaluates text',
    )
  }
}
