import { unmasked } from '../lifecycle/unmasked.js'
import {
  type AnyComponent, type ComponentClass, type Description, type FunctionComponent, isDescription, type Props,
  type View,
} from '../view/description.js'
import type { JSX as Types } from '../view/jsx/namespace.js'
import { jsx } from './jsx.js'

type WithoutChildren<Params> = Omit<Params, 'children'> & Partial<Pick<Params, keyof Params & 'children'>>

type Child = Exclude<View, boolean | null | undefined | void>

/** Whether the second argument of `h` is a child, and not the props. */
export function isChild(value: unknown): boolean {
  if (typeof value !== 'object') return value !== undefined && typeof value !== 'boolean'
  const { cloneNode } = unmasked(value ?? {}) as Partial<Node>
  return Array.isArray(value) || isDescription(value) || value instanceof Promise || typeof cloneNode === 'function'
}

/** Builds the same description as JSX does. The props may be left out. */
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
export function h(type: string | FunctionComponent | ComponentClass, child: Child, ...children: View[]): Description
export function h(type: string | AnyComponent, props?: unknown, ...children: unknown[]): Description {
  const hasProps = !isChild(props)
  const all: Props = hasProps ? { ...(props as Props) } : {}
  if (!hasProps) children.unshift(props)
  if (children.length) all.children = children.length > 1 ? children : children[0]
  return jsx(type, all)
}

// The classic JSX transform looks for its types on the factory.
export declare namespace h {
  export type { Types as JSX }
}
