import ko from 'knockout'
import mapping from 'knockout-mapping'
import 'knockout.validation'
import './shout.cjs'

ko.mapping = mapping
