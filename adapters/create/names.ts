// Turns the name of a folder, which may be anything, into names that npm, HTML and JavaScript take.
import { builtinModules } from 'node:module'
import { basename, dirname, resolve } from 'node:path'

export interface Names {
  packageName: string
  /** The tag, or the plugin's name. */
  name: string
}

/** With a scope and a prefix, it is still within the 214 characters that npm allows. */
const MAX_LENGTH = 60
/** The project depends on these, and a package that had one's name would import itself in its place. */
const TAKEN_PACKAGES = ['elko', 'jsdom', 'lit-html', 'typescript', 'vite', 'vitest', ...builtinModules]
/** HTML reserves these, but for the last, whose declarations would have the same file as the manifest's. */
const TAKEN_TAGS =
  /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph|custom-elements)$/

/** Latin letters that Unicode does not split into a plain letter and a mark. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ħ: 'h', ı: 'i',
}

function slug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2')
    .toLowerCase()
    .replace(/\p{L}/gu, (letter) => SPELLINGS[letter] ?? letter)
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, MAX_LENGTH)
    .replace(/^-|-$/g, '')
}

/** The folder `@acme/dial` is the package `dial` in the scope `acme`. */
function partsOf(folder: string): { scope: string; base: string } {
  const path = resolve(folder)
  const parent = basename(dirname(path))
  return { scope: parent.startsWith('@') ? slug(parent) : '', base: slug(basename(path)) }
}

function packageNamed(scope: string, name: string): string {
  if (scope) return `@${scope}/${name}`
  return TAKEN_PACKAGES.includes(name) ? `my-${name}` : name
}

function tagFor(scope: string, name: string): string {
  const scoped = scope && !name.includes('-') ? `${scope}-${name}` : name
  const tag = /^\d/.test(scoped) ? `x-${scoped}` : scoped
  return tag.includes('-') && !TAKEN_TAGS.test(tag) ? tag : `${tag}-element`
}

export function elementNames(folder: string): Names {
  const { scope, base } = partsOf(folder)
  const name = base || 'my-element'
  return { packageName: packageNamed(scope, name), name: tagFor(scope, name) }
}

export function pluginNames(folder: string): Names {
  const { scope, base } = partsOf(folder)
  const name = base.replace(/^elko-plugin(-|$)/, '') || 'my-plugin'
  return { packageName: packageNamed(scope, `elko-plugin-${name}`), name }
}

export function className(tag: string): string {
  return tag.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase())
}
