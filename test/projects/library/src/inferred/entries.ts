import * as bindings from 'elko/bindings'
import compiler from 'elko/compiler'
import * as decorators from 'elko/decorators'
import * as extenders from 'elko/extenders'
import * as islands from 'elko/islands'
import * as lit from 'elko/lit'
import * as server from 'elko/server'
import { meta } from 'elko/storybook'
import { Dial } from '../dial.js'

export const everything = [{ ...bindings }, { ...decorators }, { ...extenders }, { ...islands }, { ...lit }, { ...server }] as const
export const plugin = compiler()
export const template = () => lit.html`<p></p>`
export const story = meta(Dial)
export const { argTypes } = story
export const engine = () => new bindings.nativeTemplateEngine()
