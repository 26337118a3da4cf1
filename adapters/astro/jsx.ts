// Types an element's props in an .astro file. These declarations merge with Astro's, and need none of them.
import type { PropsOf } from '../../src/element/types.js'
import type { ParamSpecs } from '../../src/view/params/specs.js'

type Optional<Members> = { [Name in keyof Members]?: Members[Name] | undefined }

type FormAttributes = Record<
  'name' | 'form' | 'type' | 'value' | `form${'action' | 'enctype' | 'method' | 'target'}`,
  string
> &
  Record<'disabled' | 'required' | 'formnovalidate', boolean>

/** The attributes of an element with these `params` in an .astro file. */
export type AstroProps<Specs extends ParamSpecs, Instance = unknown> = Optional<PropsOf<Specs>> &
  Omit<
    astroHTML.JSX.HTMLAttributes & (Instance extends { form: unknown } ? Optional<FormAttributes> : unknown),
    keyof PropsOf<Specs>
  >

declare global {
  namespace astroHTML.JSX {
    interface HTMLAttributes {}
    type LibraryManagedAttributes<Component, Props> =
      Component extends { new (): infer Instance; observedAttributes: string[]; params: infer Specs extends ParamSpecs } ?
        AstroProps<Specs, Instance>
      : Props
  }
}
