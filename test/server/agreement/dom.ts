// Reads a tree as the browser has it. A form's fields hide its members, so all of them are taken from the prototypes.
import { OWN } from './views.js'

const HTML = 'http://www.w3.org/1999/xhtml'
const get = (node, name) => Reflect.get(Object.getPrototypeOf(node), name, node)
const isHtml = (node, tags) => get(node, 'namespaceURI') === HTML && tags.split(' ').includes(get(node, 'localName'))
const attributesOf = (element) => [...get(element, 'attributes')]
const isOwn = (element) => attributesOf(element).some(({ name }) => name === OWN)

export function childrenOf(node) {
  return [...get(isHtml(node, 'template') ? node.content : node, 'childNodes')]
    .filter((child) => !(get(child, 'nodeType') === 1 && attributesOf(child).some(({ name }) => name === 'elko-part')))
}

export function elementsIn(node) {
  return childrenOf(node).flatMap((child) => (get(child, 'nodeType') === 1 ? [child, ...elementsIn(child)] : []))
}

/** Markup has no way to write a carriage return in raw text, nor an end tag but with the language's own escapes. */
function rawText(element) {
  const text = element.textContent.replace(/\r\n?/g, '\n')
  if (element.type === 'application/json') return JSON.stringify(JSON.parse(text))
  return element.localName === 'style' ? text.replaceAll('<\\/', '</').replaceAll('\\3c ', '<') : text
}

function contentOf(element) {
  if (isHtml(element, 'textarea')) return JSON.stringify(element.value)
  if (isHtml(element, 'script style xmp')) return JSON.stringify(rawText(element))
  // It is never shown. That nothing in it is alive, or gets out of it, is checked apart.
  if (get(element, 'localName') === 'noscript' || isHtml(element, 'iframe noembed')) return ''
  const state = isHtml(element, 'input') ? element.value : isHtml(element, 'select') ? element.selectedIndex : ''
  return `${state}|${describeChildren(element)}`
}

function describe(node) {
  if (get(node, 'nodeType') !== 1) return node.nodeType === 3 ? JSON.stringify(node.data).slice(1, -1) : ''
  if (isHtml(node, 'tbody tr colgroup') && !isOwn(node)) return describeChildren(node)
  const attributes = attributesOf(node)
    // On a server these stand in for the state, which is compared itself.
    .filter(({ name }) => !isHtml(node, 'input option') || !/^(value|selected)$/.test(name))
    .map(({ name, namespaceURI, value }) => [name, namespaceURI, name === 'style' ? get(node, 'style').cssText : value])
    .filter(([name, , value]) => value || !/^(style|class)$/.test(name))
  const name = `${get(node, 'namespaceURI').split('/').at(-1)}:${get(node, 'localName')}`
  return `⟨${name} ${JSON.stringify(attributes.sort())} ${contentOf(node)}⟩`
}

export const describeChildren = (node) => childrenOf(node).map(describe).join('')

/** The elements, attributes, declarations and script addresses under `root` that no generated view names. */
export function intrudersIn(root) {
  return elementsIn(root).flatMap((element) => [
    // The parser also mends a template's own markup, with a <p> for a stray end tag, say.
    ...(isOwn(element) || isHtml(element, 'tbody tr colgroup p') ? [] : [get(element, 'localName')]),
    ...attributesOf(element).filter(({ name }) => /^(data-injected|on|srcdoc)/i.test(name)).map(({ name }) => name),
    ...attributesOf(element)
      .filter(({ name }) => /href|action|values|^to$/i.test(name))
      .flatMap(({ name, value }) => (/values/i.test(name) ? value.split(';') : value))
      .filter((address) => URL.canParse(address) && new URL(address).protocol === 'javascript:'),
    ...[...(get(element, 'style') ?? [])].filter((property) => !/^(color|content|background-image)$/.test(property)),
  ])
}

export const livingSourceIn = (root) =>
  elementsIn(root).filter((element) => isHtml(element, 'noscript iframe noembed') && element.firstElementChild)
