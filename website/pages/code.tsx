// Code is coloured by the parsers that the playground's editors use.
import { cssLanguage } from '@codemirror/lang-css'
import { htmlLanguage } from '@codemirror/lang-html'
import { tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript'
import { type Language, StreamLanguage } from '@codemirror/language'
import { json } from '@codemirror/legacy-modes/mode/javascript'
import { shell } from '@codemirror/legacy-modes/mode/shell'
import { highlightCode, tags } from '@lezer/highlight'
import type { View } from 'elko'
import { highlighter } from '../browser/highlighter.js'

const LANGUAGES: [RegExp, Language][] = [
  [/^([cm]?ts|typescript)$/, typescriptLanguage],
  [/^([cm]?js|[jt]sx|javascript)$/, tsxLanguage],
  [/^(html|vue|svelte|astro)$/, htmlLanguage],
  [/^css$/, cssLanguage],
  [/^json[cl]?$/, StreamLanguage.define({ ...json, tokenTable: { property: tags.attributeName } })],
  [/^(sh|bash|shell)$/, StreamLanguage.define(shell)],
]

function highlighted(code: string, languageName: string): View {
  const language = LANGUAGES.find(([names]) => names.test(languageName))?.[1]
  if (!language) return code
  const parts: View[] = []
  const addText = (text: string, classes: string): number =>
    parts.push(classes ? <span class={classes}>{text}</span> : text)
  highlightCode(code, language.parser.parse(code), highlighter, addText, () => parts.push('\n'))
  return parts
}

export interface CodeParams {
  code: string
  language: string
  label?: string
  playgroundLink?: string
}

export function Code({ code, language, label = language, playgroundLink }: CodeParams): View {
  return (
    <div class="code">
      <div class="code-bar">
        <span>{label}</span>
        {playgroundLink && <a href={playgroundLink}>Open in playground</a>}
        <button class="copy" aria-live="polite">Copy</button>
      </div>
      <pre tabindex="0"><code>{highlighted(code.trimEnd(), language)}</code></pre>
    </div>
  )
}
