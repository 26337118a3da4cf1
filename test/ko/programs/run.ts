// Runs a generated program as a scenario, and notes the page, the model and the errors after each step.
const TEMPLATES = `
  <template id="short"><b data-bind="text: $data && $data.label"></b></template>
  <script type="text/html" id="long">
    <!-- ko if: $root.flag --><input data-bind="value: $root.second"><!-- /ko --><i data-bind="text: $root.both"></i>
  </script>`

const CARD = `<!-- ko if: row.open --><b data-bind="text: value"></b><!-- /ko --><input data-bind="value: row.label">`

function makeModel(ko) {
  const all = []
  const makeItem = () => {
    const id = all.length
    const [label, size, open] = ['abcd'[id % 4], 'b', id % 3 < 2].map((value) => ko.observable(value))
    all.push({ id, label, size, open, kids: ko.observableArray() })
    return all[id]
  }
  const [first, second, items] = [ko.observable('a'), ko.observable('b'), ko.observableArray()]
  const row = makeItem()
  row.kids.push(makeItem())
  items.push(makeItem(), makeItem(), makeItem())
  const model = {
    first, second, items,
    plain: 'c',
    id: ko.observable(3),
    chosen: ko.observable('b'),
    flag: ko.observable(true),
    letters: ko.observableArray(['a', 'b', 'c']),
    picks: ko.observableArray(['b']),
    current: ko.observable(all[2]),
    view: ko.observable('short'),
    card: ko.observable('now-card'),
    both: ko.pureComputed(() => first() && second()),
    count: ko.computed(() => items().length),
    opened: ko.pureComputed(() => items().filter((item) => item.open())),
    mirror: ko.pureComputed({ read: () => second(), write: second }),
    remove: (item) => void items.remove(item),
    leave: (node) => node.remove(),
    risky() {
      if (first() === 'd') throw Error('risky')
      return [first()]
    },
  }
  return { model, all, row, makeItem }
}

/** Does to a control what a person would, with real events. */
function use(control, choice) {
  const fire = (type) => control.dispatchEvent(new Event(type, { bubbles: true }))
  if (control.localName === 'select') {
    const option = control.options[choice % control.length]
    if (option) option.selected = !control.multiple || !option.selected
    fire('change')
  } else if (control.type === 'text') {
    fire('keydown')
    control.value = 'abcd'[choice % 4]
    fire('input')
    fire('change')
  } else {
    control.click()
  }
}

function actionsOn({ model, all, makeItem }, root) {
  const { items } = model
  const at = (place) => all[place % all.length]
  const other = { short: 'long', long: 'short', 'now-card': 'later-card', 'later-card': 'now-card' }
  return {
    write: (name, value) => model[name](structuredClone(value)),
    swap: (name) => model[name](other[model[name]()]),
    choose: (place) => model.current(items()[place % 5]),
    toggle: (place) => at(place).open(!at(place).open()),
    rename: (place, label) => at(place).label(label),
    insert: (place) => items.splice(place % 4, 0, makeItem()),
    drop: (place) => items.splice(place % 4, 1),
    destroy: (place) => items.destroy(at(place)),
    adopt: (place) => at(place).kids.unshift(makeItem()),
    arrange: (places) => items(places.map((place) => items()[place] ?? makeItem())),
    use(place, choice) {
      const controls = root.querySelectorAll('input, select, button')
      if (controls.length) use(controls[place % controls.length], choice)
    },
  }
}

export const scenarioOf = ({ markup, steps, deferred }) => (ko, { note, register, replace, root, tick }) => {
  replace(ko.options, 'deferUpdates', deferred)
  const errors = new Set()
  replace(ko, 'onError', (error) => errors.add(error.message))
  replace(globalThis, 'onerror', () => true)
  let cards = 0
  const createViewModel = (params) => (cards++, { ...params, dispose: () => cards-- })
  for (const name of ['now-card', 'later-card']) {
    register(name, { template: CARD, viewModel: { createViewModel }, synchronous: name === 'now-card' })
  }
  const world = makeModel(ko)
  const { model, all, row } = world
  const actions = actionsOn(world, root)
  const describeModel = () => [
    ['first', 'second', 'chosen', 'id', 'plain', 'flag', 'letters', 'picks'].map((name) => ko.unwrap(model[name])),
    all.map(({ label, size, open }) => `${label()} ${size()} ${open()}`),
    model.items().map(({ id }) => id),
    cards,
  ]

  const start = () => {
    root.innerHTML = TEMPLATES + markup
    ko.applyBindings(model, root, (context) => (context.row = row))
  }
  const later = steps.map((step) => () => step.forEach(([name, ...values]) => actions[name](...values)))
  for (const work of [start, ...later]) {
    try {
      work()
      tick(10)
    } catch (error) {
      errors.add(error.message)
    }
    // An error stops Knockout half way through a change, and not elko, so there is no more to compare.
    if (errors.size) return note('threw', [...errors].map((message) => message.split('Message: ').at(-1)).sort()[0])
    note(describeModel(), [...root.childNodes].slice(4))
  }
}
