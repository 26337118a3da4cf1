import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { project, runManifest } from './project.mjs'

const FILES = {
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  'tsconfig.app.json':
    '\uFEFF{ /* as Vite has it */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
  'src/card.tsx': `import { command, defineElement, event, prop } from 'elko'
    interface Row { id: number }
    /**
     * Mail me @home, or see \`@slot\` and <b>this</b>.
     *
     * More.
     * @summary Short.
     * @slot - The body.
     * @slot footer - The foot,
     *   on two lines.
     * @csspart box The box.
     * @cssprop {<color>} [--card-tint=rgb(0 0 0 / 50%)] - The tint.
     * @cssprop --card-gap
     * @cssstate open - It is open.
     * @fires {Event} close - It closed.
     */
    export const Card = defineElement('x-card', {
      params: {
        /** How many. */
        itemCount: prop.number(-2 * 3, { reflect: true, notify: true }),
        /** @deprecated Use size. */
        big: prop.boolean(),
        note: prop.string(undefined, { attribute: 'Data-Note', notify: 'noted' }),
        size: prop.oneOf(['small', 'large', 'medium'], 'medium'),
        rows: prop.json<Row[]>([{ id: 1 }], { attribute: false }),
        onPick: prop.value<(row: Row) => void>(),
        when: prop.custom({ parse: (text) => new Date(text) }, new Date(0)),
        reset: command(), /** Goes there. */ goTo: command<Row | undefined>(),
        wasPicked: event<Row>(),
        gone: event({ name: 'x:gone' }),
      },
    }, () => <slot />)
    throw Error('The sources must not be run.')`,
  'src/kit.ts': `export * from 'elko'
    export { defineElement as make } from 'elko'`,
  'src/shared.ts': `import { prop as p } from './kit'
    export const PREFIX = 'acme'
    export enum Tone { Warm = 'warm', Cold = 'cold' }
    const REFLECTED = { reflect: true } as const
    export const common = Object.freeze({
      /** From afar. */
      label: p.string(\`\${PREFIX}!\`, { ...REFLECTED }),
      dropped: p.number(1),
    })
    export function valued<T>(start: T, options = REFLECTED) {
      const value = p.json(start, options)
      return { value }
    }
    export default { tone: p.oneOf(Object.values(Tone), Tone.Cold) }`,
  'src/followed.ts': `import * as kit from '@/kit'
    import toned, * as shared from './shared.js'
    import { Card } from './card.js'
    import settings from './settings.json'
    const { dropped, ...kept } = shared.common
    const { prop: { boolean } } = kit
    const KEY = 'computed'
    const params = { ...kept, ...toned, ...shared.valued([1]), [KEY]: boolean(true),
      max: kit.prop.number(settings.max) }
    const options = { params } satisfies kit.ElementOptions
    kit.make(shared.PREFIX + '-followed', options, () => null)
    const annotated: kit.ParamSpecs = { size: Card.params.size, count: kit.prop.number(1) }
    export default kit.defineElement('x-annotated', { params: annotated }, () => null)`,
  'src/wrap.ts': `import { defineElement, type ParamSpecs } from 'elko'
    export const widget = (name: string, params: ParamSpecs) => defineElement('acme-' + name, { params }, () => null)`,
  'src/wrapped.ts': `import { prop } from 'elko'
    import { widget } from './wrap.js'
    /** Wrapped. */
    export const Dial = widget('dial', { angle: prop.number(90) })`,
  'src/settings.json': { max: 9 },
  'src/classes.ts': `import { Component, elementClass, formControl, prop } from 'elko'
    /** On the component. */
    class View extends Component<never> {
      static params = { value: prop.string('') }
      template() { return null }
    }
    export const Field = elementClass({ params: View.params, form: formControl('value') }, View)
    export const Loose = elementClass({ params: { on: prop.boolean() }, form: formControl('on') }, () => null)
    export class Wider extends elementClass({ params: { wide: prop.boolean() } }, () => null) {
      /** Says hello. */
      greet(name: string) { return name }
      private secret = 1
    }`,
  'src/index.ts': `import { Field, Wider } from './classes.js'
    export { Card as Renamed } from './card.js'
    if (!customElements.get('x-field')) window.customElements.define('x-field', Field)
    new CustomElementRegistry().define('x-wider', Wider)`,
  'src/plain.js': `import { defineElement, event, prop } from 'elko'
    /** In JavaScript. @slot icon - An icon. */
    /* eslint-disable-next-line */
    defineElement('x-plain', { params: {
      chosen: prop.value(null),
      items: prop.json([]),
      ids: prop.json(/** @type {number[]} */ ([])),
      /** @type {import('elko').ElementEvent<string>} */
      said: event(),
    } }, () => null)`,
  'src/stranger.ts': `const defineElement = (tag: string) => tag
    defineElement('x-stranger')
    const registry = { define(name: string) {} }
    registry.define('x-icon')`,
  'src/card.test.ts': `import { defineElement } from 'elko'; defineElement('x-test', {}, () => null)`,
  'scratch/old.ts': `import { defineElement } from 'elko'; defineElement('x-old', {}, () => null)`,
}

describe('elko manifest, with no arguments', () => {
  let folder, result
  const fields = (tag) => Object.fromEntries(result.element(tag).members.filter(({ kind }) => kind === 'field')
    .map((field) => [field.name, [field.type.text, field.default, field.attribute, field.reflects]]))
  const events = (tag) => result.element(tag).events.map(({ name, type }) => `${name} ${type.text}`)

  before(() => (result = runManifest((folder = project(FILES)))))

  it("finds the project's elements, and no others", () => {
    assert.deepEqual([result.status, result.stderr], [0, ''])
    assert.equal(result.tags.join(' '), 'acme-dial acme-followed x-annotated x-card x-field x-plain x-wider')
  })

  it('gives each prop its type, default, attribute and reflection', () => {
    assert.deepEqual(fields('x-card'), {
      itemCount: ['number', '-6', 'item-count', true],
      big: ['boolean', 'false', 'big', undefined],
      note: ['string | undefined', undefined, 'data-note', undefined],
      size: ['"small" | "large" | "medium"', '"medium"', 'size', undefined],
      rows: ['Row[]', '[{"id": 1}]', undefined, undefined],
      onPick: ['((row: Row) => void) | undefined', undefined, undefined, undefined],
      when: ['Date', 'new Date(0)', 'when', undefined],
    })
    const [count, big, ...others] = result.element('x-card').attributes
    assert.deepEqual([count.fieldName, count.description, big.deprecated], ['itemCount', 'How many.', 'Use size.'])
    assert.deepEqual(others.map(({ name }) => name), ['data-note', 'size', 'when'])
  })

  it('has commands as methods, and events with their payloads', () => {
    const [reset, goTo] = result.element('x-card').members.filter(({ kind }) => kind === 'method')
    assert.deepEqual([reset.name, reset.parameters, goTo.description], ['reset', [], 'Goes there.'])
    assert.deepEqual(goTo.parameters, [{ name: 'message', type: { text: 'Row | undefined' }, optional: true }])
    assert.deepEqual(events('x-card'), [
      'item-count-changed CustomEvent<number>', 'noted CustomEvent<string | undefined>', 'was-picked CustomEvent<Row>',
      'x:gone CustomEvent<void>', 'close Event',
    ])
  })

  it('reads JSDoc, and keeps its text as written', () => {
    const { description, summary, slots, cssParts, cssProperties, cssStates } = result.element('x-card')
    assert.deepEqual([description, summary], ['Mail me @home, or see `@slot` and <b>this</b>.\n\nMore.', 'Short.'])
    assert.deepEqual(slots, [{ name: '', description: 'The body.' },
      { name: 'footer', description: 'The foot,\n  on two lines.' }])
    assert.deepEqual(cssParts, [{ name: 'box', description: 'The box.' }])
    assert.deepEqual(cssStates, [{ name: 'open', description: 'It is open.' }])
    assert.deepEqual(cssProperties, [
      { name: '--card-tint', description: 'The tint.', syntax: '<color>', default: 'rgb(0 0 0 / 50%)' },
      { name: '--card-gap' },
    ])
  })

  it('follows aliases, namespaces, constants, spreads and helper functions', () => {
    assert.deepEqual(fields('acme-followed'), {
      label: ['string', '"acme!"', 'label', true],
      tone: ['"warm" | "cold"', '"cold"', 'tone', undefined],
      value: ['number[]', '[1]', 'value', true],
      computed: ['boolean', 'true', 'computed', undefined],
      max: ['number', '9', 'max', undefined],
    })
    assert.equal(result.element('acme-followed').members[0].description, 'From afar.')
    assert.deepEqual(Object.values(fields('x-annotated')).map(([type]) => type),
      ['"small" | "large" | "medium"', 'number'])
  })

  it('reads a definition where the function that wraps it is called', () => {
    const { declarations: [dial], exports } = result.manifest.modules.find(({ path }) => path === 'src/wrapped.ts')
    assert.deepEqual([dial.name, dial.description, exports.length], ['Dial', 'Wrapped.', 2])
    assert.deepEqual(fields('acme-dial'), { angle: ['number', '90', 'angle', undefined] })
  })

  it('joins a class to its registration, and lists one that has none', () => {
    const { exports } = result.manifest.modules.find(({ path }) => path === 'src/index.ts')
    assert.deepEqual(exports.map(({ kind, name, declaration }) =>
      `${kind} ${name} ${declaration.module}#${declaration.name}`), [
      'js Renamed src/card.tsx#Card',
      'custom-element-definition x-field src/classes.ts#Field',
      'custom-element-definition x-wider src/classes.ts#Wider',
    ])
    assert.deepEqual(result.declarations.filter(({ tagName }) => !tagName).map(({ name }) => name), ['Loose'])
    assert.deepEqual(result.element('x-wider').members.map(({ name }) => name), ['wide', 'greet'])
  })

  it('adds what a form control has', () => {
    const { attributes, description } = result.element('x-field')
    assert.deepEqual(attributes.map(({ name }) => name), ['value', 'name', 'disabled', 'required'])
    assert.deepEqual([description, events('x-field')], ['On the component.', ['input Event', 'change Event']])
    const checkbox = result.declarations.find(({ name }) => name === 'Loose')
    assert.deepEqual(checkbox.attributes.map(({ name }) => name), ['on', 'name', 'disabled', 'required', 'value'])
  })

  it('reads JavaScript, with the types in its comments', () => {
    assert.equal(fields('x-plain').chosen[0], 'unknown')
    assert.match(fields('x-plain').items[0], /^(unknown|any)\[\]$/)
    assert.deepEqual([fields('x-plain').ids[0], events('x-plain')], ['number[]', ['said CustomEvent<string>']])
    assert.deepEqual(result.element('x-plain').slots, [{ name: 'icon', description: 'An icon.' }])
  })

  it("writes VS Code's data", () => {
    const { version, tags } = result.json('vscode.html-custom-data.json')
    const { attributes, description } = tags.find(({ name }) => name === 'x-card')
    assert.deepEqual([version, attributes[1].valueSet], [1.1, 'v'])
    assert.deepEqual(attributes[3].values.map(({ name }) => name), ['small', 'large', 'medium'])
    assert.match(description, /Slots:\n- \(default\): The body\./)
    const { properties, pseudoElements } = result.json('vscode.css-custom-data.json')
    assert.deepEqual([properties[0].name, pseudoElements[0].name], ['--card-tint', '::part(box)'])
  })

  it('reads only what globs match, and what that re-exports', () => {
    const { tags } = runManifest(folder, 'src/{index,plain,followed}.*', '!**/followed.ts', 'scratch', '--out', 'a/b')
    assert.deepEqual(tags, ['x-card', 'x-field', 'x-old', 'x-plain', 'x-wider'])
  })
})
