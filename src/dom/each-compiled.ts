import { type AnyComponent, describe, type Description } from '../view/description.js'
import type { ListParams } from '../view/rows.js'
import { List } from './list.js'
import { selfMounting } from './mount.js'

const Each = /* @__PURE__ */ selfMounting('each', (params: ListParams, place, owner) =>
  new List(params, place, owner)._start(),
)

export function describeList(component: AnyComponent, list: unknown, row: unknown, options?: object): Description {
  if (typeof row !== 'function') throw TypeError('elko: each needs a function that describes a row')
  return describe(component, { ...options, list, row })
}

/** `each` in compiled code. The compiler has said which rows to clone; under `slim`, none. */
export function eachCompiled(list: unknown, row: unknown, options?: object): Description {
  return describeList(Each, list, row, options)
}
