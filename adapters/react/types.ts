import type { HTMLAttributes } from 'react'
import type { ElkoElement, PropsOf } from '../../src/element/types.js'
import type { ElementEvent, ParamSpecs, Prop } from '../../src/view/params/specs.js'

export type Values = Record<string, unknown>

type Listeners<Specs extends ParamSpecs> = {
  [
    Name in keyof Specs & string as Specs[Name] extends ElementEvent ? `on${Capitalize<Name>}`
    : Specs[Name] extends { options: infer Options } ?
      'notify' extends keyof Options ?
        `on${Capitalize<Name>}Changed`
      : never
    : never
  ]?: (event: CustomEvent<Specs[Name] extends ElementEvent<infer T> | Prop<infer T> ? T : never>) => unknown
}

type SubmitterProps = Partial<
  Record<'formaction' | 'formenctype' | 'formmethod' | 'formtarget' | 'formnovalidate', string>
>
type FormProps<Extra> = Partial<Pick<Extra, keyof Extra & ('name' | 'value' | 'disabled' | 'required' | 'type')>> &
  (Extra extends { form: unknown } ? { form?: string } : unknown) &
  (Extra extends { type: unknown } ? SubmitterProps : unknown)
type OwnProps<Specs extends ParamSpecs, Extra> = Partial<PropsOf<Specs>> & Listeners<Specs> & FormProps<Extra>

/** The props of the React component for an element with these `params`. */
export type ElementProps<Specs extends ParamSpecs, Extra = unknown> = OwnProps<Specs, Extra> &
  Omit<HTMLAttributes<ElkoElement<Specs> & Extra>, keyof OwnProps<Specs, Extra>>
