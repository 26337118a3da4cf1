import type { SwitchedOn } from '../../reactive/types.js'
import type { AnyComponent, Description, View } from '../description.js'
import type { AnyHandler, FiresEvents, Handler, Live, Separator } from './common.js'
import type { GlobalAttributes, HTMLElements } from './html.js'
import type { MathMLElements, SVGElements } from './svg.js'

type RefOrParam = ((element: HTMLElement) => unknown) | NonNullable<unknown> | null | undefined

/** For TKO such a tag may be a component's, where `ref` is a param like any other. */
type UnknownAttributes = 'tko' extends keyof SwitchedOn
  ? Override<GlobalAttributes<HTMLElement>, { ref?: RefOrParam }>
  : GlobalAttributes<HTMLElement>

/** An element that nothing has declared takes any attribute and any listener. */
type UnknownCustomElement = UnknownAttributes & {
  [listener: `on${Capitalize<string>}`]: AnyHandler
  [name: string]: unknown
}

/** A form control's `form` is given as an id, and a radio's `value` may be whatever `bind:group` holds. */
type Given<Element, Name extends keyof Element> =
  Element extends { labels: NodeList } ?
    Name extends 'form' ? string
    : [Name, Element] extends ['value', { checked: boolean; value?: string }] ? string | number | object
    : Element[Name]
  : Element[Name]

type OwnProperties<Element> = {
  [Name in Exclude<keyof Element, keyof HTMLElement | 'channels' | 'observables' | '~fires' | symbol>]?:
    | Live<Given<Element, Name>>
    // As in HTML, a number or a boolean may be given as text.
    | (Element[Name] extends number | boolean | undefined ? `${NonNullable<Element[Name]>}` : never)
}

type PascalCase<Name extends string> =
  Name extends `${infer Head}-${infer Tail}` ? `${Capitalize<Head>}${PascalCase<Tail>}` : Capitalize<Name>

type OwnListeners<Element> = Element extends FiresEvents<infer Events>
  ? { [Type in keyof Events & string as `on${PascalCase<Type>}` | `on${Separator}${Type}`]?: Handler<Element, Events[Type]> }
  : unknown

type Override<Base, Own> = { [Name in keyof Base as Name extends keyof Own ? never : Name]: Base[Name] } & Own

/** The custom elements that have been added to `HTMLElementTagNameMap`. */
type DeclaredCustomElements = {
  [Tag in keyof HTMLElementTagNameMap & `${string}-${string}`]: Override<
    GlobalAttributes<HTMLElementTagNameMap[Tag]>,
    OwnProperties<HTMLElementTagNameMap[Tag]> & OwnListeners<HTMLElementTagNameMap[Tag]>
  > & { [name: string]: unknown }
}

export declare namespace JSX {
  type Element = Description
  type ElementType = keyof IntrinsicElements | AnyComponent

  interface ElementClass {
    template(): View
  }

  interface ElementAttributesProperty {
    params: unknown
  }

  interface ElementChildrenAttribute {
    children: unknown
  }

  type IntrinsicElements = BuiltInElements & DeclaredCustomElements & CustomElements

  interface BuiltInElements extends HTMLElements, SVGElements, MathMLElements {}

  interface CustomElements {
    [tag: `${string}-${string}`]: UnknownCustomElement
  }
}
