/*
 * What a server writes for the browser to find. Pages are cached, so every release reads every version.
 *
 * Version 2:
 *
 *   <x-a elko-ssr="2" elko-props="{…}">
 *     <template shadowrootmode="open"><style elko-part>…</style> view <!--/elko--></template> children
 *   </x-a>
 *
 *   <x-light elko-ssr="2 3">                          3: how many light-DOM elements deep it is
 *     children, if the view has no slot <!--elko--><style elko-part>…</style>
 *     view, in which a slot is <!--slot 3--> its children <!--/slot 3--> and then a region for its fallback
 *     <template elko-part> children that no slot takes </template><!--/elko-->
 *   </x-light>
 *
 * In the default slot, or in that template if there is none, <!--@3 title--> keeps the place of a child that is elsewhere.
 *
 * In a view, <!--[--> and <!--]--> enclose a region, a list, foreign markup, and a root or a row that is not one
 * element. A promise's range starts with <!--?--> instead. An element that another's view
 * made has `defer-hydration`, and no `elko-props`, because that view sets its props. One that provides
 * context to its children has `elko-provider`.
 *
 * A view that has ids, resources or boundaries ends with <!--=[…]-->, which is JSON as view/carried.ts describes it. So does
 * a promise's range. A boundary is a region around a root.
 *
 * elko/react writes the value of `elko-ssr` as `elko-react`, until React has hydrated the element.
 *
 * A form control has children that stand in for it until it is defined: an <input type="hidden" elko-part> for each
 * entry, or a <button hidden elko-part>. One with elko-part="unchecked" says that the control may be invalid. They follow
 * the template. In light DOM they are between the view's markers: a button before the view, and inputs after it.
 *
 * Version 1 differs in these ways: a shadow element's <!--/elko--> comes after its template, no comment keeps a place or
 * carries values, and nothing stands in for a form control.
 */
export const FORMAT_VERSION = '2'
export const READABLE_VERSIONS = ['1', '2']
export const RENDERED = 'elko-ssr'
export const PROPS = 'elko-props'
export const PROVIDER = 'elko-provider'
export const PART = 'elko-part'
/** As the value of `elko-part`. The loader of islands has both written out. */
export const UNCHECKED = 'unchecked'
export const DEFERRED = 'defer-hydration'

export const VIEW_START = 'elko'
export const VIEW_END = '/elko'
export const RANGE_START = '['
export const RANGE_END = ']'
export const PROMISE_START = '?'
export const CARRIED = '='
export const SLOT = 'slot '

/** Where the loader of islands leaves a closed shadow root that it has attached. It has this key written out. */
export const SHADOW_ROOT = Symbol.for('elko.root')

export function standInText(number: string | number, slot: string): string {
  return `@${number} ${slot.replace(/\W/g, '_')}`
}
