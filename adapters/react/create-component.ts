import type { ForwardRefExoticComponent, RefAttributes } from 'react'
import type { ElementClass, ElkoElement } from '../../src/element/types.js'
import type { ParamSpecs } from '../../src/view/params/specs.js'
import type { ElementProps } from './types.js'
import { wrap } from './wrap.js'

/** Wraps an element class in a React component. Its `ref` is the element, with the commands and queries as methods. */
export function createComponent<Specs extends ParamSpecs, Extra>(
  type: ElementClass<Specs, Extra>,
  tag?: string,
): ForwardRefExoticComponent<ElementProps<Specs, Extra> & RefAttributes<ElkoElement<Specs> & Extra>> {
  return wrap(type as never, tag) as never
}
