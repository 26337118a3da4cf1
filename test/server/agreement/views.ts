// Generates views from the awkward parts of HTML, as plain trees, and turns a tree into JSX's descriptions or a template.
import { h, observable } from 'elko'
import { html } from 'elko/lit'
import fc from 'fast-check'
import { MEMBER_NAMES } from '../../support/members.js'

const words = (text) => fc.constantFrom(...text.split(' '))
const joined = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 4 }).map((chosen) => chosen.join(''))

const text = joined(
  'a', '<', '>', '"', "'", '`', '&', '&amp;', '\\', '=', ' ', '\t', '\n', '\r', '\r\n', '\f', '\u00a0', '\u2028', '\u3000',
  '\ufeff', '😀', '<!--', '-->', '--!>', ']]>', '<![CDATA[', '<script>', '<scripts', '</script>', '</SCRIPT ', '</style>',
  '</textarea>', '</title>', '</noscript>', '</iframe>', '</xmp>', '</template>', '</select>', '</svg>', '</b>',
  '<img data-injected>', '" data-injected="', '<!--[-->', '<!--/elko-->',
)
const address = joined('javascript:', 'JavaScript', 'java', 'script:', ':', '\n', '\t', ' ', '\u0001', ';', '#a', 'void 0')
const cssValue = joined(
  'red', '1px', ' ', '"', "'", '"a"', '\\', '\\75 rl(', 'url(', 'xurl(', '#a', '(', ')', '[', ']', '{', '}', '/*', '*/', ';',
  '\r', '\n', '\f', ';position:fixed;', '!important', '<!--',
)
const tag = ['<img data-injected>']
const poser = fc.constantFrom(
  { _$litType$: 1, strings: tag, values: [] },
  { _$litType$: { h: tag, parts: [] }, values: [] },
  { _$litDirective$: 1, values: [] },
  { brand: 'elko.view', type: 'img', props: { 'data-injected': '', unsafeHTML: tag[0] } },
  { nodeType: 1, then: 1, cloneNode: 1 },
)

/** A value, given as it is or through an observable. In a template it may be cut into several. */
const valueOf = (value) => fc.record({ value, isLive: fc.boolean(), cut: fc.option(fc.nat(12), { freq: 2 }) })
const attribute = (names, value) => fc.tuple(words(names), valueOf(value))
const attributes = fc.array(fc.oneof(
  attribute('title TITLE data-a lang class hidden aria-label tabIndex', fc.oneof(text, fc.constantFrom(null, true, false, 0))),
  attribute('href HREF xlink:href action formaction values VALUES to', address),
  attribute('onclick ONCLICK srcdoc', text),
  attribute('viewBox viewbox xml:space xml:lang xlink:title xmlns definitionURL color', fc.constant('preserve')),
  attribute('encoding', words('text/html TEXT/HTML application/xhtml+xml text/plain')),
  attribute('title', poser),
  fc.tuple(fc.constant('style'), valueOf(fc.dictionary(words('color content backgroundImage'), cssValue, { maxKeys: 2 }))),
), { maxLength: 2 }).map((list) => list.filter(([name], index) => index === list.findIndex(([other]) => other.toLowerCase() === name.toLowerCase())))

const element = (tags, children, own = fc.constant([])) =>
  fc.tuple(typeof tags === 'string' ? words(tags) : tags, attributes, own, children)
    .map(([tag, common, given, children]) => ({ tag, attributes: [...common, ...given], children }))
    // Only its definition could tell a server whether such a name, or an object, is a property of a custom element.
    .filter(({ tag, attributes }) => !tag.includes('-') || attributes.every(([name, { value }]) => !/[A-Z]/.test(name) && (name === 'style' || typeof value !== 'object')))
const list = (item, maxLength = 3) => fc.array(item, { maxLength })
const only = (...items) => fc.tuple(...items)
const fixed = (name, value) => [name, { fixed: value }]

// WebKit's parser still drops most tags in a select, which a server cannot know.
const template = Object.assign(document.createElement('template'), { innerHTML: '<select><b></b></select>' })
const selectHoldsElements = !!template.content.querySelector('b')

const ANY_TAG =
  'div DIV p span a b nobr button h1 h2 ul li dl dd dt pre listing ruby rt rb rtc label section object marquee details ' +
  'search form table caption colgroup col tbody tr td option optgroup template image font body head x-unknown ' +
  'svg SVG math Math g foreignObject foreignobject desc animate mi mtext mglyph annotation-xml'

export const views = fc.letrec((tie) => {
  const texts = list(valueOf(text), 2)
  const field = fc.tuple(words('name id'), fc.constantFrom(...MEMBER_NAMES), fc.boolean(), valueOf(text))
    .map(([key, name, isFixed, value]) => ({ tag: 'input', attributes: [isFixed ? fixed(key, name) : [key, { value: name }], ['.value', value]], children: [] }))
  const option = element('option', selectHoldsElements ? list(fc.oneof(valueOf(text), element('b', texts)), 2) : texts)
  return {
    children: list(tie('view')),
    view: fc.oneof({ maxDepth: 5, depthSize: 'large' },
      { weight: 3, arbitrary: valueOf(text) },
      { weight: 6, arbitrary: element(ANY_TAG, tie('children')) },
      fc.oneof(element('br input INPUT img hr wbr param', fc.constant([])), element('br', texts), valueOf(poser)),
      { weight: 2, arbitrary: element('style STYLE textarea title xmp', texts) },
      fc.oneof(
        element('script', texts, fc.constant([fixed('type', 'text/html')])),
        element('script', only(valueOf(text.map((each) => JSON.stringify(each)))), fc.constant([fixed('type', 'application/json')])),
      ),
      element('noscript iframe noembed', tie('children')),
      element('svg SVG math', list(element('g svg math mi foreignObject desc title annotation-xml mglyph', tie('children')), 2)),
      element('table', only(element('tbody thead', list(element('tr', list(element('td th', tie('children')), 2)), 2)))),
      element('form', list(fc.oneof(field, field, tie('view')), 4)),
      fc.tuple(element('select', fc.array(option, { minLength: 1, maxLength: 3 })), fc.nat()).map(([select, index]) => {
        const value = textIn(select.children[index % select.children.length]).replace(/[ \t\n\f\r]+/g, ' ').replace(/^ | $/g, '')
        return { ...select, attributes: [...select.attributes, ['.value', { value }]] }
      }),
      element('textarea', fc.constant([]), only(fc.tuple(fc.constant('.value'), valueOf(text)))),
    ),
  }
}).children

const textIn = (node) => (node.tag ? node.children.map(textIn).join('') : node.value)
const given = ({ value, isLive }, part = value) => (isLive ? observable(part) : part)
/** Marks the elements that the view names, so that those which the parser adds around them can be told apart. */
export const OWN = 'data-own'

export function toJsx(node) {
  if (Array.isArray(node)) return node.map(toJsx)
  if (!node.tag) return given(node)
  const props = node.attributes.map(([name, value]) => [name.replace(/^\./, ''), value.fixed ?? given(value)])
  return h(node.tag, { [OWN]: '', ...Object.fromEntries(props) }, ...toJsx(node.children))
}

export function toTemplate(nodes) {
  const [strings, values] = [[''], []]
  const write = (markup) => (strings[strings.length - 1] += markup)
  const hole = (value) => (values.push(value), strings.push(''))
  const visit = (node) => {
    if (!node.tag) return hole(given(node))
    write(`<${node.tag} ${OWN}`)
    for (const [name, value] of node.attributes) {
      write(` ${name}="${value.fixed ?? ''}`)
      const parts = typeof value.value === 'string' && value.cut ? [value.value.slice(0, value.cut), value.value.slice(value.cut)] : [value.value]
      if (name === 'style' && value.cut) {
        for (const [property, part] of Object.entries(value.value)) {
          write(`${property.replace('I', '-i')}:`)
          hole(given(value, part))
          write(';')
        }
      } else if (!value.fixed) {
        for (const part of parts) hole(given(value, part))
      }
      write('"')
    }
    write('>')
    node.children.forEach(visit)
    if (!/^(br|input|img|hr|wbr|param|col)$/i.test(node.tag)) write(`</${node.tag}>`)
  }
  nodes.forEach(visit)
  return html(Object.assign(strings, { raw: strings }), ...values)
}
