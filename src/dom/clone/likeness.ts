/*
 * The rows of a list are mostly alike. With no compiler to say so, a list finds out: it keeps a pattern of what its
 * rows have had in common, with a hole wherever two have differed, and clones the rows that fit it.
 *
 *   <tr><td class="id">1</td></tr>  and  <tr><td class="id">2</td></tr>   give   <tr><td class="id">[0]</td></tr>
 *
 * A row that does not fit widens the pattern, and is built in the ordinary way.
 */
import type { Owner } from '../../reactive/kernel/owner.js'
import { describe, type Description, isDescription, type Props } from '../../view/description.js'
import { Hole } from '../../view/holes.js'
import { extendedView } from '../../view/hooks.js'
import { type MountTag, mountElement } from '../mount-element.js'
import type { Place } from '../place.js'
import { canBeCloned, needsNoParent } from './clonable.js'
import { type Cloner, clonerOf } from './template.js'

/** A short list would not earn back a pattern, nor a pattern that keeps changing its template. */
const ROWS_BEFORE_PATTERN = 8
const FITS_BEFORE_TEMPLATE = 4

/** The same props again, as lists, which are quicker to go through. */
interface Pattern extends Description {
  _names: string[]
  _parts: unknown[]
}

/** Holes are numbered in the order in which `fits` meets them. */
type NewHole = () => Hole

function commonElement(first: unknown, second: unknown, newHole: NewHole, isRoot?: boolean): Pattern | undefined {
  if (!isDescription(first) || !isDescription(second) || first.type !== second.type) return undefined
  const { type: tag } = first
  const [names, otherNames] = [Object.keys(first.props), Object.keys(second.props)]
  if (names.length !== otherNames.length || names.some((name, index) => name !== otherNames[index])) return undefined
  if (typeof tag !== 'string' || !canBeCloned(tag, names) || (!isRoot && needsNoParent(tag, names))) return undefined
  const props: Props = {}
  for (const name of names) {
    const common = name === 'children' ? commonChildren : commonText
    props[name] = common(first.props[name], second.props[name], newHole)
  }
  return { ...describe(tag, props), _names: names, _parts: Object.values(props) }
}

/** Only text is fixed. An option keeps any other kind of value beside its attribute, where a clone would not get it. */
function commonText(first: unknown, second: unknown, newHole: NewHole): unknown {
  return first && first === second && typeof first === 'string' ? first : newHole()
}

function commonChild(first: unknown, second: unknown, newHole: NewHole): unknown {
  return commonElement(first, second, newHole) ?? commonText(first, second, newHole)
}

function commonChildren(first: unknown, second: unknown, newHole: NewHole): unknown {
  const areAsMany = Array.isArray(first) && Array.isArray(second) && first.length === second.length
  if (!areAsMany) return commonChild(first, second, newHole)
  return Array.from(first, (child, index) => commonChild(child, second[index], newHole))
}

/** Whether `given` fits this part of a pattern. What it has for the holes is added to `values`. */
function fits(part: unknown, given: unknown, values: unknown[]): boolean {
  if (typeof part === 'string') return part === given
  if (part instanceof Hole) {
    values.push(given)
    return true
  }
  if (Array.isArray(part)) {
    if (!Array.isArray(given) || given.length !== part.length) return false
    for (let index = 0; index < part.length; index++) if (!fits(part[index], given[index], values)) return false
    return true
  }
  const { type, _names: names, _parts: parts } = part as Pattern
  if (!isDescription(given) || given.type !== type) return false
  const { props } = given
  let index = 0
  for (const name in props) {
    if (name !== names[index] || !fits(parts[index], props[name], values)) return false
    index++
  }
  return index === names.length
}

/** Returns what mounts the rows of one list. */
export function cloneAlikeRows(): MountTag {
  // TKO's layer may take any element for one of its components.
  if (extendedView) return mountElement
  let rows = 0
  let pattern: Pattern | undefined
  let fitsInARow = 0
  let cloner: Cloner | undefined

  function widen(view: Description): void {
    let holes = 0
    pattern = commonElement(pattern ?? view, view, () => new Hole(holes++), true)
    fitsInARow = 0
    cloner = undefined
    // Rows that have nothing in common are looked at again only after a while.
    if (!pattern) rows = 0
  }

  function clone(view: Description, place: Place, owner: Owner): Element | undefined {
    const values: unknown[] = []
    if (!pattern || !fits(pattern, view, values)) {
      widen(view)
      return undefined
    }
    fitsInARow++
    if (fitsInARow > FITS_BEFORE_TEMPLATE) cloner ??= clonerOf(pattern)
    return cloner?.(values, place, owner)
  }

  return (view, place, owner) => {
    rows++
    return (rows > ROWS_BEFORE_PATTERN && clone(view, place, owner)) || mountElement(view, place, owner)
  }
}
