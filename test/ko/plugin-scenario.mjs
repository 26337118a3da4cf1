/** Uses the four plugins in a page, and returns what it saw. It is sent to the page as text, so it stands alone. */
export function usePlugins(ko) {
  const seen = []
  const root = document.body.appendChild(document.createElement('div'))
  const note = (...values) => seen.push([...values, root.innerText.replace(/\s+/g, ' ').trim()])

  const person = ko.mapping.fromJS(
    { name: 'Ada', pets: [{ id: 1, kind: 'cat' }] },
    {
      pets: {
        key: (pet) => ko.unwrap(pet.id),
        create({ data, parent }) {
          const pet = ko.mapping.fromJS(data)
          // Reads a property that the mapping may not have made yet, so the plugin has to defer it.
          pet.label = ko.computed(() => `${parent.name()}'s ${pet.kind()}`)
          return pet
        },
      },
    },
  )
  ko.validation.init({ decorateInputElement: true, parseInputAttributes: true, writeInputAttributes: true }, true)
  person.name.extend({ required: true, minLength: 3 }).publishOn('name')
  const agreed = ko.observable(false).extend({ equal: true })
  const errors = ko.validation.group({ person, agreed }, { deep: true })
  const echo = ko.observable().subscribeTo('name', true)

  root.innerHTML = `<input data-bind="value: person.name"><input type="checkbox" data-bind="checked: agreed">
    <ul data-bind="foreach: person.pets"><li data-bind="text: label"></li></ul>
    <p data-bind="validationOptions: { insertMessages: false }"><input data-bind="textInput: person.name">
      <b data-bind="validationMessage: person.name"></b></p>
    <div data-bind="switch: echo"><i data-bind="case: 'Ada'">first</i><!-- ko case: ['A', 'B'] -->short<!-- /ko -->
      <i data-bind="case.visible: $value.length > 4">long</i><i data-bind="case: $default">other</i></div>`
  ko.applyBindings({ person, agreed, echo }, root)
  const [input, box] = root.querySelectorAll('input')
  for (const text of ['Ada', 'A', '', 'Grace']) {
    input.value = text
    input.dispatchEvent(new Event('change'))
    note(errors(), echo(), input.className, input.required)
  }
  box.click()
  ko.mapping.fromJS(
    {
      name: 'Mary',
      pets: [
        { id: 2, kind: 'dog' },
        { id: 1, kind: 'cat' },
      ],
    },
    person,
  )
  note(errors(), ko.mapping.toJSON(person), ko.validatedObservable({ agreed }).isValid())
  return seen
}

/** Uses what Knockout hands to jQuery when the page has it. */
export function useJQuery(ko, $) {
  const seen = []
  const root = $(
    '<div><b data-bind="click: hear, style: { width: 5 }"></b><input type="checkbox" data-bind="checked: on">' +
      '<p data-bind="html: markup"></p></div>',
  ).appendTo('body')[0]
  const model = {
    on: ko.observable(false),
    hear: (_, event, extra) => seen.push([event instanceof $.Event, extra]),
    markup: '<i></i><script>window.ran = true</script>',
  }
  ko.applyBindings(model, root)
  $('b', root)
    .data('key', 1)
    .on('own', () => seen.push('own'))
    .trigger('click', 'extra')
  ko.utils.triggerEvent(root.firstChild, 'own')
  ko.utils.triggerEvent(root.children[1], 'click')
  seen.push(model.on(), root.firstChild.style.width, window.ran)
  ko.cleanNode(root)
  seen.push($('b', root).trigger('click').trigger('own').data('key'))
  ko.options.useOnlyNativeEvents = true
  ko.applyBindings(model, root)
  root.firstChild.click()
  return seen
}
