// The public functions that the handlers call, each through the page's wrapper if there is one.
import * as mapping from '../engine/array-mapping.js'
import { bindDescendants } from '../engine/bind-tree.js'
import { wrappable } from '../engine/wrappers.js'
import * as content from '../nodes/content.js'
import * as events from '../nodes/events.js'

export const applyBindingsToDescendants = wrappable('applyBindingsToDescendants', bindDescendants)
export const registerEventHandler = wrappable('registerEventHandler', events.registerEventHandler)
export const triggerEvent = wrappable('triggerEvent', events.triggerEvent)
export const setHtml = wrappable('setHtml', content.setHtml)
export const setTextContent = wrappable('setTextContent', content.setTextContent)
export const toggleDomNodeCssClass = wrappable('toggleDomNodeCssClass', content.toggleDomNodeCssClass)
export const setDomNodeChildrenFromArrayMapping =
  wrappable('setDomNodeChildrenFromArrayMapping', mapping.setDomNodeChildrenFromArrayMapping)
