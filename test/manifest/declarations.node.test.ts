import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { root } from '../../scripts/root.mjs'
import { writeFiles } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'
import { project, runManifest } from './project.mjs'

const SOURCES = {
  'package.json': { type: 'module' },
  'src/model.ts': `export class Money { #cents = 0; add(other: Money) { return this.#cents + other.#cents } }
    export enum Tone { Warm, Cold }`,
  'src/tree.ts': `import { command, defineElement, event, formButton, formControl, formRadio, prop, query, type View } from 'elko'
    import { Money, Tone } from './model.js'
    interface Node<T = string> { value: T; children?: Node<T>[]; draw?(at: [x: number, y?: number]): View }
    type Partial = { 'a "b"': Map<string, Date> | null }
    /** Ends *\\/ early? @ts-ignore \${no} */
    defineElement('x-tree', {
      params: {
        root: prop.json<Node<number> | undefined>(undefined),
        odd: prop.value<Partial>(),
        price: prop.value(new Money()),
        tone: prop.oneOf([Tone.Warm, Tone.Cold], Tone.Warm),
        size: prop.oneOf(['s', '*/ "l"'], 's', { notify: true }),
        'odd-name': prop.number(0),
        open: command<number>(),
        find: query<string, Node[]>(),
        wasPicked: event<Node>(),
      },
      form: formControl('size'),
    }, () => null)
    defineElement('x-send', { form: formButton() }, () => null)
    defineElement('x-radio', { params: { checked: prop.boolean() }, form: formRadio() }, () => null)
    const Mapped = defineElement('x-mapped', { params: { on: prop.boolean() } }, () => null)
    declare global { interface HTMLElementTagNameMap { 'x-mapped': InstanceType<typeof Mapped> } }`,
}

const USES = {
  'dom.ts': `import { Money, Tone } from './src/model.js'
    const tree = document.querySelector('x-tree')!
    tree.price = new Money()
    tree.tone = Tone.Cold
    tree.root?.children?.[0]?.value.toFixed()
    tree.odd?.['a "b"']?.get('')?.getTime()
    tree.size = '*/ "l"'
    tree.checkValidity()
    tree.find('a').then((nodes) => nodes[0]?.value.toUpperCase())
    document.querySelector('x-send')!.type = 'reset'
    document.querySelector('x-radio')!.value = 's'
    // @ts-expect-error
    tree.find(1)
    // @ts-expect-error
    document.querySelector('x-send')!.required = true
    tree.addEventListener('was-picked', (event) => event.detail.value.toUpperCase())
    tree.addEventListener('size-changed', (event) => event.detail.length)
    document.createElement('x-mapped').on = true
    // @ts-expect-error
    tree.open('1')
    // @ts-expect-error
    tree.size = 'm'`,
  'elko.tsx': `export const good = <x-tree size={() => 's'} onWasPicked={(event) => event.detail.value.length} />
    // @ts-expect-error
    export const bad = <x-tree size="m" />`,
}

const HOSTS = {
  'react.tsx': `/** @jsxImportSource react */
    export const good = <x-tree key="a" className="b" size="s" required ref={(tree) => tree?.open(1)}
      onwas-picked={(event) => event.detail.value.length + event.currentTarget.size}><x-mapped on /></x-tree>
    // @ts-expect-error
    export const bad = <x-tree size="m" />`,
  'vue.ts': `import type { GlobalComponents } from 'vue'
    type Props = InstanceType<GlobalComponents['x-tree']>['$props']
    export const good: Props = { size: 's', class: 'a', onWasPicked: (event) => event.detail.value.length }
    // @ts-expect-error
    export const bad: Props = { size: 'm' }`,
}

describe('the declarations', () => {
  let folder
  const written = () => readFileSync(join(folder, 'types/custom-elements.d.ts'), 'utf8')

  function compile(files) {
    const compilerOptions = {
      strict: true, noEmit: true, skipLibCheck: false, skipDefaultLibCheck: true, module: 'nodenext', target: 'es2022',
      jsx: 'react-jsx', jsxImportSource: 'elko', types: [],
    }
    writeFiles(folder, { ...files, 'tsconfig.json': { compilerOptions } })
    assert.equal(node([join(root, 'node_modules/typescript/bin/tsc')], folder), '')
  }

  before(() => {
    const host = (name) => [name, join(root, 'test/hosts/node_modules', name)]
    folder = project(SOURCES, { elko: root, ...Object.fromEntries(['react', '@types/react', 'vue'].map(host)) })
    assert.equal(runManifest(folder, '--out', 'types').stderr, '')
  })

  it("type the tags in the DOM, in elko's JSX, in React and in Vue", () => compile({ ...USES, ...HOSTS }))

  it('come out the same when they are already a part of the project', () => {
    const first = written()
    assert.equal(runManifest(folder, '--out', 'types').status, 0)
    assert.equal(written(), first)
  })

  it('compile without Vue, and with a React that has no types', () => {
    for (const path of [...Object.keys(HOSTS), 'node_modules/vue', 'node_modules/@types/react']) {
      rmSync(join(folder, path), { force: true })
    }
    compile(USES)
  })
})
