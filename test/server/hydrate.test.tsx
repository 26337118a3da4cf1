import 'elko/hydrate'
import { expect } from 'chai'
import { consume, each, formControl, h, observable, prop, provide, show, slotted, unsafeHTML } from 'elko'
import { html } from 'elko/lit'
import { renderToStream, renderToString } from 'elko/server'
import fc from 'fast-check'
import { container, defined, isDevelopment, microtask, newTag, recordWarnings, wait } from '../support/dom.js'
import { connected, newNodes, parsed, shape } from '../support/markup.js'

/** The server's markup for one element, in the page but not yet allowed to start. */
function sleeping(options, component, edit = (markup) => markup) {
  const { tag } = defined(options, component)
  const element = connected(parsed(edit(renderToString(h(tag, { 'defer-hydration': true }))))).firstChild
  return { element, root: element.shadowRoot ?? element, wake: () => element.removeAttribute('defer-hydration') }
}

describe('hydration', () => {
  it('gives the same DOM as mounting, with no new node, for random views and through random updates', async () => {
    const warnings = recordWarnings()
    const values = [observable(), observable(), observable()]
    const list = observable([])
    const params = { text: prop.value('') }
    const shadowChild = defined({ params, styles: 'b {}' }, ({ text }) => <><b>{text}</b><slot /></>).tag
    const lightChild = defined({ params, shadow: false }, ({ text }) => <><u><slot name="a">{text}</slot></u><slot>none</slot></>).tag
    const text = fc.constantFrom('', 'a', ' b ', '<&>', 0, null, true)
    const live = fc.constantFrom(...values)
    const { view } = fc.letrec((tie) => ({
      children: fc.array(tie('view'), { maxLength: 3 }),
      view: fc.oneof({ maxDepth: 4, depthSize: 'large' },
        fc.oneof(text, live),
        fc.tuple(fc.constantFrom('span', 'b', 'div'), live, tie('children')).map(([tag, value, children]) =>
          h(tag, { title: value, class: { on: value }, style: { top: () => value() && '1px' } }, ...children)),
        live.map((value) => [<input value={value} />, <input type="checkbox" checked={() => !!value()} />, <textarea value={value} />]),
        tie('children'),
        fc.tuple(live, tie('view'), tie('view')).map(([value, yes, no]) => show(value, () => yes, () => no)),
        fc.tuple(live, tie('view')).map(([value, inner]) => () => value() || inner),
        fc.tuple(tie('view'), text).map(([inner, fallback]) => each(list, (n, index) => (n % 2 ? <i>{index}{inner}</i> : [n, inner]), { fallback })),
        tie('view').map((inner) => h(() => inner)),
        fc.constant(unsafeHTML('<s>raw</s>text')),
        fc.tuple(fc.constantFrom(shadowChild, lightChild), live, tie('view'), fc.boolean()).map(([tag, value, inner, isNamed]) =>
          h(tag, { text: value }, inner, isNamed && <q slot="a" />)),
      ),
    }))
    const state = fc.tuple(fc.tuple(text, text, text), fc.array(fc.nat(3), { maxLength: 3 }))
    let current
    const tags = ['open', false].map((shadow) => defined({ shadow }, () => current).tag)
    const page = container()

    await fc.assert(fc.asyncProperty(view, fc.constantFrom(...tags), fc.array(state, { minLength: 1, maxLength: 4 }), async (generated, tag, states) => {
      const apply = ([texts, items]) => {
        texts.forEach((next, index) => values[index](next))
        list(items)
      }
      current = generated
      apply(states[0])
      const hydrated = parsed(renderToString(h(tag)))
      const created = newNodes(hydrated)
      const fresh = document.createElement('div')
      fresh.append(document.createElement(tag))
      page.replaceChildren(hydrated, fresh)
      await microtask()
      expect([...created(), ...warnings.splice(0)].join()).to.equal('')
      for (const next of states) {
        apply(next)
        await microtask()
        expect(shape(hydrated), shape(hydrated) + shape(fresh)).to.equal(shape(fresh))
      }
      page.replaceChildren()
    }), { seed: 8, numRuns: 400, includeErrorInReport: true })
  }).timeout(60_000)

  it('takes props without an attribute, and adopts a closed shadow root', () => {
    let root
    const { tag } = defined({ shadow: 'closed', params: { data: prop.value(null) } }, ({ data }) =>
      <p ref={(node) => (root = node.getRootNode())}>{() => data().a}</p>)
    const element = connected(parsed(renderToString(h(tag, { data: { a: '</x>' } })))).firstChild
    expect([element.data, root.host, root.textContent, element.getAttributeNames()]).to.deep.equal([{ a: '</x>' }, element, '</x>', []])
  })

  it('starts parents first, so a child has its rich props and its context', async () => {
    const [order, warnings] = [[], recordWarnings()]
    const child = defined({ params: { format: prop.value(() => 'none') } }, ({ format }) => (order.push('child'), [format.peek()(), consume('key')]))
    const parent = defined({}, () => (order.push('parent'), provide('key', '!'), [h(child.tag, { format: () => 'rich' }), <slot />]))
    const page = parsed(renderToString(h(parent.tag, null, h(child.tag))))
    const created = newNodes(page)
    order.length = 0
    connected(page)
    await wait()
    expect([order, created(), warnings]).to.deep.equal([['parent', 'child', 'child'], [], []])
    expect(page.firstChild.shadowRoot.firstElementChild.shadowRoot.textContent).to.equal('rich!')
  })

  const forms = {
    JSX: ({ text, on, size, choice }) => (
      <>
        <input bind:value={text} /><input type="checkbox" bind:checked={on} />
        {[1, 2].map((n) => <input type="radio" name="size" value={n} bind:group={size} />)}
        <select bind:value={choice}><option>a</option><option>b</option></select>
      </>
    ),
    'JSX that differs from the start': (model) => [model.isClient && <hr />, forms.JSX(model)],
    lit: ({ text, on, size, choice }) => html`
      <input .value=${text} @input=${(event) => text(event.target.value)}>
      <input type="checkbox" .checked=${on} @change=${(event) => on(event.target.checked)}>
      ${[1, 2].map((n) => html`<input type="radio" name="size" .checked=${() => size() === n} @change=${() => size(n)}>`)}
      <select @change=${(event) => choice(event.target.value)}><option>a</option><option>b</option></select>`,
  }
  for (const [kind, form] of Object.entries(forms)) {
    it(`keeps what a visitor typed, ticked and focused, and binds it (${kind})`, () => {
      recordWarnings()
      const model = { text: observable('a'), on: observable(true), size: observable(1), choice: observable('a') }
      const { root, wake } = sleeping({}, () => form(model))
      const controls = () => root.querySelectorAll('input, select')
      const [input, checkbox, , second, select] = controls()
      input.focus()
      input.value = 'typed'
      input.setSelectionRange(2, 3)
      checkbox.checked = false
      second.checked = true
      select.value = 'b'
      model.isClient = true
      wake()
      expect([model.text(), model.on(), model.size(), model.choice()]).to.deep.equal(['typed', false, 2, 'b'])
      expect([root.activeElement, controls()[0].value, controls()[0].selectionStart]).to.deep.equal([controls()[0], 'typed', 2])
    })
  }

  it('gives a form control what was typed, and keeps its initial value for a reset', () => {
    const { element, root, wake } = sleeping({ params: { value: prop.string('a') }, form: formControl('value') }, ({ value }) => <input bind:value={value} />)
    root.querySelector('input').value = 'typed'
    wake()
    expect(element.value).to.equal('typed')
    element.formResetCallback()
    expect(element.value).to.equal('a')
  })

  const differences = {
    'another tag': ['<b>', '<i>', /> p: expected <b>, found <i>/],
    'other text': ['one', 'uno', /> p: expected "one"/],
    'other live text': ['live', 'dead', /> p > b: expected "live", found "dead"/],
    'an extra node': ['</b>', '</b><u></u>', /> p: expected nothing, found <u>/],
    'an extra attribute': ['<b>', '<b hidden>', /> p > b: expected the attributes none, found hidden/],
    'no markers': [/<!--[[\]]-->/g, '', /> p > b: expected a marker/],
    'a later format': ['elko-ssr="2"', 'elko-ssr="999"', undefined],
  }
  for (const [name, [from, to, message]] of Object.entries(differences)) {
    it(`runs the component once, and ends right, after ${name}`, () => {
      const [text, warnings] = [observable('live'), recordWarnings()]
      let runs = -1
      const { root, wake } = sleeping({}, () => (runs++, <p>one<b>{text}</b></p>), (markup) => markup.replace(from, to))
      wake()
      text('next')
      expect([[...root.childNodes].map(shape).join(''), runs]).to.deep.equal(['<p>one<b>next</></>', 1])
      expect(warnings).to.have.length(isDevelopment && message ? 1 : 0)
      if (warnings.length) expect(warnings[0]).to.match(message)
    })
  }

  it('repairs what the parser restructures, and live text where there are no markers', () => {
    recordWarnings()
    const text = observable('a')
    const { root, wake } = sleeping({}, () => [<table><tr><td>{text}</td></tr></table>, <style>{text}</style>, <textarea>x{text}</textarea>])
    wake()
    text('b')
    expect([...root.children].map((node) => node.textContent)).to.deep.equal(['b', 'b', 'xb'])
  })

  it('keeps what a stream waited for on show, and adopts it when its promise resolves', async () => {
    const [clicks, warnings] = [[], recordWarnings()]
    const { tag } = defined({}, () => <p>{wait(10).then(() => <button onClick={() => clicks.push(1)}>a</button>)}{wait(10).then(() => 'b')}!</p>)
    const page = parsed(await new Response(renderToStream(h(tag))).text())
    const created = newNodes(page)
    const root = connected(page).firstChild.shadowRoot
    expect(root.textContent).to.equal('ab!')
    await wait(40)
    root.querySelector('button').click()
    expect([root.textContent, clicks, created(), warnings]).to.deep.equal(['ab!', [1], [], []])
  })

  it('shows a promise that a string did not wait for, and the slotted nodes that a server does not know', async () => {
    const warnings = recordWarnings()
    const { tag } = defined({}, () => {
      const nodes = slotted()
      return [Promise.resolve(<b>late</b>), () => nodes().length]
    })
    const element = connected(parsed(renderToString(h(tag, null, <hr />)))).firstChild
    await wait()
    expect([element.shadowRoot.textContent, warnings]).to.deep.equal(['late1', []])
  })

  it('renders afresh when innerHTML has left the template unparsed', () => {
    const { tag } = defined({}, () => <p>a<slot /></p>)
    const element = container(renderToString(h(tag, null, 'child'))).firstChild
    expect(shape(element)).to.equal(`<${tag}>{<p>a<slot></></>}child</>`)
  })

  it('waits for a parent that is defined in the same task, but not for one that never is', async () => {
    const order = []
    const child = defined({}, () => void order.push('child'))
    const [late, never] = [newTag(), newTag()]
    const inside = renderToString(h(child.tag))
    order.length = 0
    connected(parsed([late, never].map((tag) => `<${tag} elko-ssr="2">${inside}</${tag}>`).join('')))
    defined({}, () => void order.push('parent'), late)
    await wait()
    expect(order).to.deep.equal(['parent', 'child', 'child'])
  })
})
