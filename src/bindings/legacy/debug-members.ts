// What only Knockout's debug build shows. Magento ships that build, and it and many plugins call these.
import { unmasked } from '../../lifecycle/unmasked.js'
import { reporting, setReportingTimeout } from '../../reactive/extenders/async-errors.js'
import { registered } from '../components/default-loader.js'
import { notifyChildrenComplete } from '../engine/binding-event.js'
import { KnockoutContext } from '../engine/context.js'
import { options } from '../engine/options.js'
import { asTemplateOptions } from '../handlers/template.js'
import { parseTemplate } from '../nodes/content.js'
import { cleanNode } from '../nodes/disposal.js'
import { refreshRun, replaceRun, stash } from '../nodes/runs.js'
import { contextFor, domData, findState } from '../nodes/state.js'
import { bindingTextOf, emptyNode, isStart, liftStrayComments, setDomNodeChildren } from '../nodes/virtual-elements.js'
import { renderForEach } from '../templates/for-each.js'

type Holder = Record<string, object>
type Work = (...values: unknown[]) => unknown

let dataKeys = 0

const isAttached = (node: Node): boolean => unmasked(node).isConnected

/** For the helpers that worked round Internet Explorer. */
function nothing(): void {}

const utils = {
  anyDomNodeIsAttachedToDocument: (nodes: ArrayLike<Node>): boolean => Array.from(nodes).some(isAttached),
  canSetPrototype: true,
  catchFunctionErrors: (work: Work): Work =>
    options.onError
      ? function (this: unknown, ...values) {
        return reporting(() => work.apply(this, values))
      }
      : work,
  deferError: (error: unknown): void =>
    void setReportingTimeout(() => {
      throw error
    }, 0),
  domNodeIsAttachedToDocument: isAttached,
  domNodeIsContainedBy: (node: Node, ancestor: Node): boolean => unmasked(ancestor).contains(node),
  emptyDomNode: emptyNode,
  ensureSelectElementIsRenderedCorrectly: nothing,
  fixUpContinuousNodeArray: refreshRun,
  forceRefresh: nothing,
  makeArray: (items: ArrayLike<unknown>): unknown[] => Array.from(items),
  moveCleanedNodesToContainerElement: stash,
  parseHtmlForTemplateNodes: (markup: string, within?: Document): Node => stash(parseTemplate(markup, within)),
  replaceDomNodes: (old: Node | Node[], fresh: Node[]): void => replaceRun([old].flat(), fresh),
  setDomNodeChildren,
  setElementName: (element: HTMLInputElement, name: string): void => void (unmasked(element).name = name),
  // Magento passes a string here, which Knockout 3.5.1 lets pass.
  setOptionNodeSelectionState: (option: HTMLOptionElement, isSelected: boolean): void =>
    void Reflect.set(Object(option), 'selected', isSelected),
  setPrototypeOfOrExtend: Object.setPrototypeOf,
  stringStartsWith: (text: string | null, start: string): boolean => (text || '').startsWith(start),
  stringTrim: (text: unknown): string => String(text ?? '').trim(),
  tagNameLower: (element: Element | null): string | undefined | null =>
    element && unmasked(element).tagName?.toLowerCase(),
}

function exportProperty(owner: Holder, name: string, value: object): void {
  owner[name] = value
}

export function installDebugMembers(given: object): void {
  const ko = given as Record<string, Holder>
  Object.assign(ko, {
    bindingContext: KnockoutContext,
    exportProperty,
    exportSymbol(path: string, value: object): void {
      const names = path.split('.')
      const last = names.pop()!
      exportProperty(names.reduce((owner, name) => owner[name] as Holder, ko as Holder), last, value)
    },
    renderTemplateForEach: renderForEach,
    storedBindingContextForNode: contextFor,
  })
  Object.assign(ko.utils!, utils)
  Object.assign(ko.utils!.domNodeDisposal!, { cleanNode })
  Object.assign(domData, {
    getOrSet(node: Node, key: string, value: unknown): unknown {
      if (!domData.get(node, key)) domData.set(node, key, value)
      return domData.get(node, key)
    },
    nextKey: (): string => `${++dataKeys}__ko__`,
  })
  Object.assign(ko.virtualElements!, {
    hasBindingValue: isStart,
    normaliseVirtualElementDomStructure: liftStrayComments,
    virtualNodeBindingValue: bindingTextOf,
  })
  Object.assign(ko.bindingEvent!, {
    notify: (node: Node, event: string): void =>
      event === 'childrenComplete'
        ? notifyChildrenComplete(node)
        : findState(node)?._events?.notifySubscribers(node, event),
  })
  Object.assign(ko.bindingHandlers!.foreach!, {
    makeTemplateValueAccessor: (valueAccessor: Work) => (): unknown => asTemplateOptions(valueAccessor()),
  })
  Object.defineProperty(ko.components, '_allRegisteredComponents', {
    configurable: true,
    get: () => Object.fromEntries(registered),
  })
}
