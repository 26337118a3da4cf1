// Nothing in this folder has an annotation, so each type has to be named in the declarations.
import * as elko from 'elko'
import { Button, Field, Radio } from '../controls.js'
import { Dial, params } from '../dial.js'

export const make = () => new Dial()
export const makeControls = () => [new Field(), new Radio(), new Button()] as const
export const subclass = () => class extends Dial { turns = 0 }
export const members = () => [make().observables, make().channels, make().measure, make().addEventListener] as const
export const copies = { value: { ...params.value }, measure: { ...params.measure }, button: { ...elko.formButton() }, view: { ...<p /> } }
export const forms = [elko.formControl('value'), elko.formRadio(), elko.formButton()] as const
export const status = () => elko.formStatus()
export const user = () => elko.resource(async () => ({ name: 'Ada' }))
export const theme = elko.createContext<'dark' | 'light'>('theme')
export const currentTheme = () => elko.consume(theme)
export const list = elko.observableArray([1])
export const { subscribe } = list
export const factories = [elko.observable, elko.observableArray, elko.computed, elko.pureComputed, elko.subscribable, elko.extenders] as const
export const { type, props } = <p />
export const rest = ({ class: _, ...others }: elko.JSX.IntrinsicElements['input']) => others
export const everything = { ...elko }
