import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { runInNewContext } from 'node:vm'
import * as library from 'elko'
import elko from 'elko/compiler'
import { renderToString } from 'elko/server'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'

const IMPORTS = "import { command, css, defineElement, elementClass, event, formControl, prop } from 'elko'; import { other } from './other.js'\n"
const compiled = (source, options = { slim: true, server: false }, file = 'a.ts') => elko(options).transform(IMPORTS + source, file)?.code
// What a component returns is the matter of test/dom/slim.node.test.ts.
const partsOf = (source) => [...compiled(source).matchAll(/\$elko\.(?!anyView)(\w+)Part\b/g)].map(([, name]) => name).sort().join(' ')
const withOptions = (options, before = '') => partsOf(`${before}\ndefineElement('x-a', ${options}, () => null)`)
const ANY_PARAMS = 'commanding dispatching notifying paramsCheck reflecting'

describe('a definition under slim', () => {
  it('follows constants, spreads and casts', () => {
    const before = `const on = true, name = 'n', shared = css\`a { top: \${1}px }\`, base = { a: prop.number(0, { reflect: on }) } as const
      const params = { ...base, [name]: prop.string('', { notify: false }) }; type P = typeof params; other(shared, name)`
    assert.equal(withOptions('{ params, styles: [shared, `b {}`] } satisfies object', before), 'plainStyles reflecting')
  })

  it('takes all that a value could need if it cannot see it', () => {
    for (const params of ['other', '{ ...other }', '{ a: other }', '{ [other]: prop.number() }', '{ a: prop.number(0, other) }',
      '{ a: prop.number(...other) }', '{ a: prop.number(0, { ...other }) }', '{ get a() { return other } }', '{ __proto__: other }',
      '{ a: { kind: other } }', '{ a: { ...prop.number(), options: other } }']) {
      assert.equal(withOptions(`{ params: ${params} }`), ANY_PARAMS, params)
    }
    assert.equal(withOptions('{ params: { a: prop.number(other, { notify: other }) } }'), 'notifying')
    assert.equal(withOptions("{ params: { a: prop.number(0, { attribute: other }), onclick: command() } }"), 'commanding paramsCheck')
    assert.equal(withOptions('{ shadow: other }'), 'lightDom scopedRegistry')
    assert.equal(withOptions('{ shadow: { mode: other } }'), '')
    assert.equal(withOptions('{ form: other }'), 'formCheck')
    assert.equal(withOptions('{ styles: [other] }'), 'anyStyles stylesCheck')
    for (const styles of ['css`${other}`', 'css`@${"font"}-face {}`', 'css`@\\69mport "a";`', '["a {}", null]', '"@IMPORT url(a);"']) {
      assert.equal(withOptions(`{ styles: ${styles} }`), 'anyStyles', styles)
    }
  })

  it('does not trust an object that other code could change, or a name that is hidden', () => {
    for (const before of ['const params = {}; params.a = other', 'const params = {}; other({ params })', 'let params = {}',
      'export const params = {}', 'const params = {}; export { params }', 'const { params } = {}', 'const params = params']) {
      assert.equal(withOptions('{ params }', before), ANY_PARAMS, before)
    }
    for (const around of ['(params) => @', 'function f() { { var params } @ }', 'try {} catch ({ params }) { @ }', 'for (const params of other) @']) {
      const call = "defineElement('x-a', { params }, () => null)"
      assert.equal(partsOf(`const params = {}\n;${around.replace('@', call)}`), ANY_PARAMS, around)
    }
    assert.equal(compiled("(defineElement, prop, css) => defineElement('x-a', prop.number(), css`a`)"), undefined)
  })

  it('leaves out the second argument only where the component cannot see it', () => {
    const partsFor = (component, before = '') => partsOf(`${before}\nelementClass({}, ${component})`)
    assert.equal(partsFor('View', 'function View({ a, b }) {}'), '')
    for (const component of ['(a, b) => b', '(...all) => all', 'function () { return () => arguments }', 'class {}']) {
      assert.equal(partsFor(component), 'hostAccess', component)
    }
    assert.equal(partsFor('View', 'function View() {}; View = other'), 'componentCheck hostAccess')
  })

  it('knows elko by its import, under any name', () => {
    const source = "import * as all from 'elko'; import { defineElement as define } from 'elko'\ndefine('x-a', {}, () => all.prop.json()); all.elementClass({}, () => 1)"
    assert.match(compiled(source), /\$elko\.defineWith\(\S+\)\('x-a', \{\}, \(\) => \$elko\.jsonProp\(\)\); \$elko\.classWith\(\S+\)\(/)
  })

  it('leaves alone a call of a member of what it knows', () => {
    assert.equal(compiled('prop.number.call(null, 1); defineElement.apply(null, other)'), undefined)
  })

  it('is refused at build time as it would be at run time, with its place', () => {
    const mistakes = ['{ params: { remove: prop.string() } }, () => 1', '{ params: { channels: command() } }, () => 1',
      '{ params: { count: 0 } }, () => 1', "{ params: { aB: prop.string(), c: prop.string('', { attribute: 'A-b' }) } }, () => 1",
      '{ styles: {} }, () => 1', '{ styles: [3] }, () => 1', "{ form: 'value' }, () => 1", '{}', "{}, 'view'"]
    for (const mistake of mistakes) {
      const call = `defineElement('x-bad', ${mistake})`
      let message
      assert.throws(() => runInNewContext(call, { ...library }), (error) => !!({ message } = error))
      assert.throws(() => compiled(`\n  ${call}`), { name: 'TypeError', message: `a.ts:3:3: ${message}` })
    }
    assert.throws(() => compiled('elementClass({ params: { innerHTML: prop.string() } }, other)'), /a\.ts:2:1: elko: elementClass: a param named "innerHTML"/)
    assert.equal(withOptions('{ params: { title: prop.string(), focus: command(), remove: event() } }'), 'commanding dispatching')
  })

  it('is left alone without slim, unless there is no server', () => {
    const source = "defineElement('x-a', { params: { remove: prop.string() } }, () => null)"
    assert.equal(compiled(source, {}), undefined)
    assert.match(compiled(source, { server: false }), /\$elko\.defineWith\(\.\.\.\$elko\.allParts\(\)\)\('x-a', \{ params: \{ remove: prop\.string/)
  })

  it('renders on a server as it does with no compiler', async () => {
    const source = (tag) => `defineElement('${tag}', {
      params: { n: prop.number(1, { reflect: true }), list: prop.value([]), go: command(), went: event() }, styles: css\`b { top: 0 }\`, form: formControl('n'),
    }, ({ n, list }) => [n, () => list().join()])`
    const files = { 'other.js': 'export const other = 1', 'a.mjs': compiled(source('x-slim'), { slim: true }), 'b.mjs': IMPORTS + source('x-full') }
    const folder = writeFiles(tempFolder(join(root, '.tmp')), files)
    for (const file of ['a.mjs', 'b.mjs']) await import(pathToFileURL(join(folder, file)).href)
    const markup = (tag) => renderToString(library.h(tag, { n: 2, name: 'a', list: ['x'] })).replaceAll(tag, 'x-a')
    assert.match(markup('x-slim'), /b \{ top: 0 \}/)
    assert.equal(markup('x-slim'), markup('x-full'))
  })
})
