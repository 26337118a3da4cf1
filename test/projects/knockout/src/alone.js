import ko from 'knockout'

ko.applyBindings({ name: ko.observable('Ada') })
