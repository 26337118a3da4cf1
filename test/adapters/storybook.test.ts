import { expect } from 'chai'
import { command, defineElement, elementClass, event, formControl, prop } from 'elko'
import { meta } from 'elko/storybook'

const Field = defineElement('story-field', {
  params: {
    value: prop.string('none', { notify: true }),
    title: prop.string('Untitled'),
    size: prop.oneOf(['s', 'large, wide', 3], 's'),
    items: prop.json([1]),
    format: prop.value(String),
    open: prop.boolean(),
    clear: command(),
    wasPicked: event<number>({ name: 'x:picked', bubbles: false }),
  },
  form: formControl('value'),
}, () => null)

describe('elko/storybook', () => {
  const { component, argTypes, render } = meta(Field)

  it('gives each prop a control, and each event an action', () => {
    const summary = Object.entries(argTypes).map(([name, { action, control }]) => [name, action ?? control])
    expect(component).to.equal('story-field')
    expect(Object.fromEntries(summary)).to.deep.equal({
      value: 'text', title: 'text', size: 'select', items: 'object', format: false, open: 'boolean',
      name: 'text', disabled: 'boolean', required: 'boolean',
      onInput: 'input', onChange: 'change', onValueChanged: 'value-changed', onWasPicked: 'x:picked',
    })
    expect(argTypes.size.options).to.deep.equal(['s', 'large, wide', 3])
    expect(argTypes.items.table.defaultValue.summary).to.equal('[1]')
  })

  it('sets props, attributes and children, and calls the latest listener', () => {
    const context = { abortSignal: new AbortController().signal }
    const [items, heard] = [[2], []]
    const element: any =
      render({ items, 'aria-label': '<a>', children: '<b>Hi</b>', onWasPicked: () => heard.push(0) }, context)
    expect([element.items === items, element.ariaLabel, element.firstChild.localName]).to.deep.equal([true, '<a>', 'b'])
    render({ onWasPicked: ({ detail }) => heard.push(detail) }, context)
    element.channels.wasPicked.send(7)
    expect([heard, element.outerHTML]).to.deep.equal([[7], '<story-field></story-field>'])
  })

  it('keeps the element and its state until the story is remounted, and restores a default', () => {
    const context = { abortSignal: new AbortController().signal }
    const element: any = render({ value: 'first', title: 'Given', id: 'a' }, context)
    element.value = 'edited'
    expect(render({ value: 'first', open: true }, context)).to.equal(element)
    expect([element.value, element.open, element.title, element.id]).to.deep.equal(['edited', true, 'Untitled', ''])
    expect(render({}, { abortSignal: new AbortController().signal })).not.to.equal(element)
  })

  it('registers a class under the tag that it is given, and says what is missing otherwise', () => {
    const Loose = elementClass({}, () => null)
    expect(() => meta(Loose)).to.throw(/its tag as a second argument/)
    expect(() => meta('story-field' as never)).to.throw(/needs the class/)
    expect(meta(Loose, 'story-loose').render({})).to.be.instanceOf(Loose)
  })
})
