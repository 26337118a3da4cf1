// What has been read. Each output file is written from this.
import type TS from 'typescript'
import { type Comment, type NamedTag, tagText } from './jsdoc.js'
import type { Keyword } from './type-text.js'

export interface Documented {
  description?: string
  summary?: string
  deprecated?: string | true
}

export interface PropModel extends Documented {
  name: string
  type: TS.Type
  /** Its values, if it is a choice. */
  keywords?: Keyword[]
  attribute?: string
  reflects: boolean
  /** As code. */
  default?: string
  /** The event that `notify` fires. */
  notifies?: string
}

export interface CommandModel extends Documented {
  name: string
  message: TS.Type
  /** Only a query has one. */
  answer?: TS.Type
}

export interface EventModel extends Documented {
  /** The name of the param that sends it. */
  param: string
  name: string
  detail: TS.Type
}

export interface ParamsModel {
  props: PropModel[]
  commands: CommandModel[]
  /** Those of `notify` included. */
  events: EventModel[]
}

export interface ElementModel extends ParamsModel, Documented {
  /** The class's name, which is unique in its file. */
  name: string
  file: string
  /** An element class may be left for its user to register. */
  registration?: { tag: string; file: string }
  exports: { name: string; file: string }[]
  isFormControl: boolean
  /** A form control whose prop is a boolean. */
  isCheckbox: boolean
  /** A form control that submits or resets its form. */
  isButton: boolean
  /** What a subclass adds. */
  ownMembers: (Documented & { name: string; type: TS.Type; isMethod: boolean; isReadonly: boolean })[]
  /** Events that only a comment declares. */
  otherEvents: NamedTag[]
  slots: NamedTag[]
  parts: NamedTag[]
  cssProperties: NamedTag[]
  cssStates: NamedTag[]
}

export type RegisteredElement = ElementModel & Required<Pick<ElementModel, 'registration'>>

export function isRegistered(element: ElementModel): element is RegisteredElement {
  return !!element.registration
}

export function documented(comment: Comment): Documented {
  const deprecated = tagText(comment, 'deprecated')
  return {
    description: comment.description || tagText(comment, 'description'),
    summary: tagText(comment, 'summary'),
    deprecated: deprecated === '' ? true : deprecated,
  }
}

export function docsOf({ description, summary, deprecated }: Documented): Documented {
  return { description, summary, deprecated }
}

export function pascalCase(name: string): string {
  return name.replace(/(?:^|\P{ID_Continue}+)(\p{ID_Continue}?)/gu, (_, letter: string) => letter.toUpperCase())
}

/** `name`, or `name2` and so on if that is taken. The result is taken too. */
export function claimName(name: string, taken: Set<string>): string {
  let free = name
  for (let count = 2; taken.has(free); count++) free = `${name}${count}`
  taken.add(free)
  return free
}
