// Looks an element up in the manifest.
import type { ClassMethod, CustomElementDeclaration, CustomElementField } from 'custom-elements-manifest'
import { manifest } from './contents.js'

export interface Api extends CustomElementDeclaration {
  fields: CustomElementField[]
  methods: ClassMethod[]
}

export function apiOf(tag: string | undefined): Api | undefined {
  const declarations = manifest.modules.flatMap((module) => module.declarations ?? []) as CustomElementDeclaration[]
  const declaration = tag ? declarations.find(({ tagName }) => tagName === tag) : undefined
  const members = declaration?.members ?? []
  return declaration && {
    ...declaration,
    fields: members.filter((member) => member.kind === 'field'),
    methods: members.filter((member) => member.kind === 'method'),
  }
}

/** A type's text, without the `undefined` of an optional one. */
export function bareType({ type }: { type?: { text: string } }): string {
  return type?.text.replace(/ \| undefined$/, '') ?? 'unknown'
}
