import { defineElement, prop } from 'elko'
import { fromKnockout } from 'elko/bindings'
import ko from 'elko/ko'

ko.components.register('star-rating', {
  viewModel: class {
    value: ko.Observable<number>

    constructor(params: { value: ko.Observable<number> }) {
      this.value = params.value
    }
  },
  template: `<!-- ko foreach: ko.utils.range(1, 5) -->
    <button data-bind="text: $data <= $component.value() ? '★' : '☆', attr: { 'aria-label': $data + ' of 5' },
      click: function (stars) { $component.value(stars) }"></button>
  <!-- /ko -->`,
})

defineElement('x-rating', { params: { value: prop.number(0, { reflect: true }) } }, fromKnockout('star-rating'))

const title = ko.observable('')
const films = ko.observableArray([{ title: 'Metropolis', stars: ko.observable(4) }])

function add(): void {
  films.push({ title: title(), stars: ko.observable(0) })
  title('')
}

ko.applyBindings({ title, films, add }, document.getElementById('app'))
