// The words of a label as a screen reader gets them, for where the browser cannot be left to read it.
import { unmasked } from '../../lifecycle/unmasked.js'

const SILENT = '[hidden],[aria-hidden=true],[inert],script,style,template,noscript'

/** Undefined in a DOM made for tests, which would complain of a pseudo-element. */
function styleOf(element: Element, pseudo?: string): CSSStyleDeclaration | undefined {
  return !pseudo || 'checkVisibility' in element ? getComputedStyle(element, pseudo) : undefined
}

/** The strings of a `content`, or of the alternative after its slash. */
function generatedText(element: Element, pseudo: string): string {
  const style = styleOf(element, pseudo)
  if (!style || style.display === 'none') return ''
  const tokens: string[] = style.content.match(/url\(".*?"\)|"(\\.|[^"\\])*"|\//g) ?? []
  const strings = tokens.slice(tokens.indexOf('/') + 1).filter((token) => token.startsWith('"'))
  return strings.map((string) => string.slice(1, -1).replace(/\\a ?/g, ' ').replace(/\\(.)/g, '$1')).join('')
}

function shownChildren(element: Element): Node[] {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : []
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes]
}

/** The text of `source`, without that of `control`, or of what is hidden from a screen reader. */
export function spokenText(source: Element, control: Element): string {
  function inside(node: Element): string {
    const element = unmasked(node)
    if (element.localName === 'select') return (node as HTMLSelectElement).selectedOptions[0]?.label ?? ''
    const own = element.getAttribute('aria-label') ?? element.getAttribute('alt')
    if (own !== null) return ` ${own} `
    const children = shownChildren(element).map(read).join('')
    return generatedText(node, '::before') + children + generatedText(node, '::after')
  }

  function read(node: Node): string {
    const element = unmasked(node as Element)
    if (element.nodeType !== 1) return element.nodeType === 3 ? element.nodeValue! : ''
    if (node === control) return ' '
    const { display, visibility } = styleOf(node as Element)!
    // What is only hidden along with the whole source will be shown with it.
    const isInvisible = /hidden|collapse/.test(visibility) && visibility !== styleOf(source)!.visibility
    if (element.matches(SILENT) || display === 'none' || isInvisible) return ''
    const isInLine = /^(inline|contents|)$/.test(display) && element.localName !== 'br'
    return isInLine ? inside(node as Element) : ` ${inside(node as Element)} `
  }

  return source === control ? '' : inside(source)
}
