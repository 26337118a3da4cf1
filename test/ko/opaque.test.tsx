import { expect } from 'chai'
import * as elko from 'elko'
import ko from 'elko/ko'

/** Whether a walk of all own and inherited data, as a deep copy makes it, gets from `root` to `wanted`. */
function reaches(root, wanted) {
  const seen = new Set([root])
  for (const value of seen) {
    if (typeof value !== 'object' || !value || (value instanceof Node && value !== root)) continue
    for (const key of Reflect.ownKeys(value)) seen.add(value[key])
    if (value instanceof Map || value instanceof Set) for (const item of value.values()) seen.add(item)
  }
  return seen.has(wanted)
}

describe('What elko hands out', () => {
  const secret = { secret: true }
  const source = ko.observable(secret)
  const box = () => document.createElement('div')
  const heard = (target) => (target.subscribe(source), ko.computed(() => (source(), ko.computedContext.registerDependency(target))), target)

  const makers = {
    subscription: () => source.subscribe(() => {}),
    'subscription that follows a node'() {
      const subscription = source.subscribe(() => {})
      subscription.disposeWhenNodeIsRemoved(box())
      return subscription
    },
    'subscription to a computed': () => ko.pureComputed(source).subscribe(() => {}),
    'ko.when': () => ko.when(() => !source(), () => {}),
    when: () => elko.when(() => !source(), () => {}),
    once: () => source.once(() => {}),
    effect: () => elko.effect(() => void source()),
    subscribable: () => heard(new ko.subscribable()),
    channel: () => heard(elko.channel()),
    LifeCycle() {
      const life = new elko.LifeCycle()
      return [life, life.subscribe(source, () => {})]
    },
    render: () => elko.render(<b>{() => source().secret}</b>, box()),
    'binding context'() {
      const root = box()
      root.innerHTML = '<p data-bind="if: source, descendantsComplete: Object"><b></b></p>'
      ko.applyBindings({ source }, root)
      return ko.contextFor(root.querySelector('b')).extend({ ko: null })
    },
    'binding event': () => ko.bindingEvent.subscribe(box(), 'childrenComplete', source),
    'bound node'() {
      const root = box()
      ko.applyBindingsToNode(root, { visible: source })
      return Object.fromEntries(Object.entries(root))
    },
    element() {
      elko.defineElement('opaque-element', { params: { size: elko.prop.number(1) } }, () => <b>{() => source().secret}</b>)
      const element = document.body.appendChild(document.createElement('opaque-element'))
      element.remove()
      return Object.fromEntries(Object.entries(element))
    },
  }

  for (const [name, make] of Object.entries(makers)) {
    it(`shows nothing of the graph: ${name}`, () => {
      const kept = make()
      expect(reaches(kept, secret)).to.equal(false)
      if (name !== 'binding context') expect(JSON.parse(ko.toJSON({ name: ko.observable('Ada'), kept })).name).to.equal('Ada')
    })
  }

  it('can be found by that walk, if it is plain data', () => {
    expect(reaches({ [Symbol()]: new Map([[1, [secret]]]) }, secret)).to.equal(true)
  })

  it("calls a plugin's wrapper of dispose when an owner disposes the subscription", () => {
    const life = new elko.LifeCycle()
    const subscription = life.subscribe(source, () => {})
    const { dispose } = subscription
    let calls = 0
    subscription.dispose = () => (calls++, dispose.call(subscription))
    life.dispose()
    expect(calls).to.equal(1)
  })
})
