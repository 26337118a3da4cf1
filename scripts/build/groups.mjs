/**
 * Modules that share a file in dist/production, by the file's name. Each file takes a block of a user's disk. A module
 * may join a file if every bundle that has one has the other, or if both hold only what any bundler can drop.
 */
const GROUPS = {
  'adapters/lit/template': /^adapters\/lit\/(guard|live-part|revise)$/,
  'adapters/react/wrap': /^adapters\/react\/(attributes|hydration)$/,
  'adapters/storybook/meta': /^adapters\/storybook\/(arg-types|render)$/,
  'elements/shared/helpers': /^elements\/shared\/(choices|commands|direction|focus|icon|input|unmasked)$/,
  'src/dom/adoption': /^src\/(dom\/hydrate\/|element\/hydration$)/,
  'src/dom/attribute-rules': /^src\/dom\/(ref|writers)$/,
  'src/dom/clone/template': /^src\/dom\/clone\/fill$/,
  'src/dom/context': /^src\/dom\/context-protocol$/,
  'src/dom/each': /^src\/dom\/clone\/likeness$/,
  'src/dom/jsx': /^src\/dom\/h$/,
  'src/dom/list': /^src\/dom\/each-compiled$/,
  'src/dom/mount': /^src\/dom\/(promise|region)$/,
  'src/dom/mount-element': /^src\/dom\/(creator|rule)$/,
  'src/dom/mounted-root': /^src\/dom\/range$/,
  'src/dom/text-region': /^src\/dom\/builder$/,
  'src/dom/two-way': /^src\/dom\/typing$/,
  'src/element/access': /^src\/element\/(current|host-of|restart|hot)$/,
  'src/element/command': /^src\/element\/commandfor$/,
  'src/element/form/field': /^src\/element\/form\/(control|edits|enter|history|validity)$/,
  'src/element/form/form-class': /^src\/element\/form\/stand-ins$/,
  'src/element/form/link': /^src\/element\/form\/(imitation|naming|page-words|pointing)$/,
  'src/element/host': /^src\/element\/(abroad|create-class|define-with|element-root|keep-alive|report-error)$/,
  'src/element/light/part': /^src\/element\/light\//,
  'src/element/server-support': /^src\/element\/(morphs|server-start)$/,
  'src/element/styles/any': /^src\/element\/styles\/imports$/,
  'src/element/styles/plain': /^src\/element\/styles\/prepare$/,
  'src/islands/index': /^src\/islands\//,
  'src/ko/assemble': /^src\/ko\/(members|utils)$/,
  'src/ko/assemble-modern': /^src\/ko\/modern-members$/,
  'src/lifecycle/mounting': /^src\/lifecycle\/ownership$/,
  'src/lifecycle/unmasked': /^src\/(dom\/(move|node-types|siblings)|lifecycle\/removal)$/,
  'src/reactive/arrays/track-changes': /^src\/reactive\/arrays\/(compare|diff)$/,
  'src/reactive/computed': /^src\/reactive\/(computed-context|kernel\/derived)$/,
  'src/reactive/extenders': /^src\/reactive\/extenders\//,
  'src/reactive/kernel/graph': /^src\/reactive\/(creation|dev|on-server|warn|kernel\/(failures|owner|queue|scope))$/,
  'src/reactive/subscribable': /^src\/reactive\/(extend|kernel\/(subscriber|subscription))$/,
  'src/server/render': /^src\/server\/(?!index$|page$)/,
  'src/tko/plugins': /^src\/tko\/plugins\/(contributions|fingerprint|plugins|start)$/,
  'src/view/attributes': /^src\/view\/options$/,
  'src/view/carried': /^src\/view\/unique-id$/,
  'src/view/description': /^src\/view\/(holes|misnamed|names|namespaces|prop-rewriting|set-up)$/,
  'src/view/inline': /^src\/view\/reader$/,
  'src/view/load': /^src\/view\/fingerprint$/,
  'src/view/params/definition': /^src\/view\/params\/(copy-default|listeners|notify)$/,
}

/** The name of the file in dist/production that holds the module `name`. */
export function fileFor(name) {
  return Object.keys(GROUPS).find(file => GROUPS[file].test(name)) ?? name
}
