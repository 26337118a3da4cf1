/** Modules that a bundle takes together, by the one whose file they share. Each file takes a block of a user's disk. */
const GROUPS = {
  'src/element/host': /^src\/element\/(create-class|define-with|element-root|report-error)$/,
  'src/element/command': /^src\/element\/commandfor$/,
  'src/element/server-support': /^src\/element\/(morphs|server-start)$/,
  'src/element/light/part': /^src\/element\/light\//,
  'src/element/styles/any': /^src\/element\/styles\/imports$/,
  'src/element/form/field': /^src\/element\/form\/(edits|history)$/,
}

/** The name of the file in dist/production that holds the module `name`. */
export function fileFor(name) {
  return Object.keys(GROUPS).find(file => GROUPS[file].test(name)) ?? name
}
