import { Owner } from '../reactive/kernel/owner.js'
import { type BoundaryParams, describeFallback } from '../view/boundary.js'
import { asBranch } from '../view/branch.js'
import { type CarriedBoundary, carriedFor } from '../view/carried.js'
import type { View } from '../view/description.js'
import { RANGE_END, RANGE_START } from '../view/markup-format.js'
import { Group, writeGroup } from './waiting.js'
import type { Writer } from './writer.js'

/** Only a browser can try again. */
export function fallbackFor({ recover }: BoundaryParams, error: unknown): View {
  return describeFallback(recover, error, () => {})
}

function isUnder(owner: Owner | undefined, ancestor: Owner): boolean {
  return !!owner && (owner === ancestor || isUnder(owner._owner, ancestor))
}

/** Nothing of the view is sent until all of it has been written, since the fallback may have to take its place. */
export function writeBoundary(writer: Writer, params: BoundaryParams, owner: Owner): void {
  const { _element: element, _styled: styled } = writer._at
  const [group, guard, entry] = [new Group(true), new Owner(owner), [[]] as CarriedBoundary]
  const stylesBefore = [...styled]
  const entries = carriedFor(owner)
  entries?.push(entry)
  if (entries) guard._carried = entry[0]

  writer._marker(RANGE_START)
  writeGroup(writer, owner, group, (inner) => inner._range(asBranch(params.view), guard), (later, written) => {
    if (!group._fault) return later._output._append(written)
    // What the view has used up is free again.
    styled.splice(0, Infinity, ...stylesBefore)
    for (const [name, slot] of element?._slots ?? []) if (isUnder(slot, guard)) element!._slots!.delete(name)
    guard.dispose()
    const scope = new Owner(owner)
    if (entries) scope._carried = entry[1] = []
    later._range(fallbackFor(params, group._fault[0]), scope)
  })
  writer._marker(RANGE_END)
}
