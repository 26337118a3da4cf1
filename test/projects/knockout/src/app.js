import './plugins.js'
import * as ko from 'knockout'
import whole, { pureComputed } from 'knockout'

const person = ko.mapping.fromJS({ name: 'Ada' })
person.name.extend({ required: true })
document.body.innerHTML = '<input data-bind="value: person.name"><b data-bind="text: size"></b>'
// The messages appear only if this is the function that knockout.validation has wrapped.
ko.applyBindings({ person, size: pureComputed(() => person.name().length) })
person.name('')

window.result = new Promise(resolve => setTimeout(resolve, 50)).then(() => ({
  text: document.body.innerText,
  errors: ko.validation.group(person)(),
  isValid: ko.validatedObservable(person).isValid(),
  shout: whole.shout('a'),
}))
