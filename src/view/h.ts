import { type AnyComponent, type ComponentClass, type Description, type FunctionComponent, jsx, type Props, type View }
  from './description.js'
import type { JSX as Types } from './jsx/namespace.js'

type WithoutChildren<Params> = Omit<Params, 'children'> & Partial<Pick<Params, keyof Params & 'children'>>

/** Builds the same description as JSX does. */
export function h<Tag extends keyof Types.IntrinsicElements>(
  tag: Tag,
  props?: Types.IntrinsicElements[Tag] | null,
  ...children: View[]
): Description
export function h<Params>(
  component: FunctionComponent<Params> | ComponentClass<Params>,
  params?: WithoutChildren<Params> | null,
  ...children: unknown[]
): Description
export function h<Tag extends string>(
  tag: string extends Tag ? Tag : never,
  props?: Props | null,
  ...children: View[]
): Description
export function h(type: string | AnyComponent, props?: object | null, ...children: unknown[]): Description {
  const all: Props = { ...props }
  if (children.length) all.children = children.length > 1 ? children : children[0]
  return jsx(type, all)
}

// The classic JSX transform looks for its types on the factory.
export declare namespace h {
  export type { Types as JSX }
}
