/*
 * What a server writes for the browser to find. Pages are cached, so every release reads every version.
 *
 * Version 1:
 *
 *   <x-a elko-ssr="1" elko-props="{…}">
 *     <template shadowrootmode="open"><style elko-part>…</style> view </template><!--/elko--> children
 *   </x-a>
 *
 *   <x-light elko-ssr="1 2">                          2: how many light-DOM elements deep it is
 *     children, if the view has no slot <!--elko--><style elko-part>…</style>
 *     view, in which a slot is <!--slot 2--> its children <!--/slot 2--> and then a region for its fallback
 *     <template elko-part> children that no slot takes </template><!--/elko-->
 *   </x-light>
 *
 * In a view, <!--[--> and <!--]--> enclose a region, a list, foreign markup, and a root or a row that is not one
 * element. A promise's range starts with <!--?--> instead. An element that another's view
 * made has `defer-hydration`, and no `elko-props`, because that view sets its props. One that provides
 * context to its children has `elko-provider`.
 */
export const FORMAT_VERSION = '1'
export const RENDERED = 'elko-ssr'
export const PROPS = 'elko-props'
export const PROVIDER = 'elko-provider'
export const PART = 'elko-part'
export const DEFERRED = 'defer-hydration'

export const VIEW_START = 'elko'
export const VIEW_END = '/elko'
export const RANGE_START = '['
export const RANGE_END = ']'
export const PROMISE_START = '?'
export const SLOT = 'slot '
