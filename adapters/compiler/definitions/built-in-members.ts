// A build has no browser to ask what members an element has.

const STANDARD = `
  accessKey accessKeyLabel addEventListener after animate append appendChild assignedSlot attachInternals attachShadow
  attributeStyleMap attributes baseURI before blur checkVisibility childElementCount childNodes children classList
  className click clientHeight clientLeft clientTop clientWidth cloneNode closest compareDocumentPosition
  computedStyleMap contains contentEditable currentCSSZoom customElementRegistry dataset dir dispatchEvent draggable
  enterKeyHint firstChild firstElementChild focus getAnimations getAttribute getAttributeNS getAttributeNames
  getAttributeNode getAttributeNodeNS getBoundingClientRect getClientRects getElementsByClassName getElementsByTagName
  getElementsByTagNameNS getHTML getRootNode hasAttribute hasAttributeNS hasAttributes hasChildNodes hasPointerCapture
  hidden hidePopover id inert innerHTML innerText inputMode insertAdjacentElement insertAdjacentHTML
  insertAdjacentText insertBefore isConnected isContentEditable isDefaultNamespace isEqualNode isSameNode lang
  lastChild lastElementChild localName lookupNamespaceURI lookupPrefix matches moveBefore namespaceURI
  nextElementSibling nextSibling nodeName nodeType nodeValue nonce normalize offsetHeight offsetLeft offsetParent
  offsetTop offsetWidth outerHTML outerText ownerDocument parentElement parentNode part popover prefix prepend
  previousElementSibling previousSibling querySelector querySelectorAll releasePointerCapture remove removeAttribute
  removeAttributeNS removeAttributeNode removeChild removeEventListener replaceChild replaceChildren replaceWith
  requestFullscreen requestPointerLock role setAttribute setAttributeNS setAttributeNode setAttributeNodeNS
  setHTMLUnsafe setPointerCapture shadowRoot showPopover slot spellcheck style tabIndex tagName textContent title
  toggleAttribute togglePopover translate writingSuggestions
`

/** The members that the standards give `HTMLElement`, but those that `differsByBrowser` or that a param may replace. */
export const BUILT_IN_MEMBERS = Object.fromEntries(STANDARD.trim().split(/\s+/).map((name) => [name, true]))

/** Whether a name is like those of event handlers, prefixed members or constants, which only a browser can judge. */
export function differsByBrowser(name: string): boolean {
  return /^(on[a-z]+|(webkit|moz)[A-Z]\w*|[A-Z_]+|__\w+)$/.test(name)
}
