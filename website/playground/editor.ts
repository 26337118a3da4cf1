import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { html } from '@codemirror/lang-html'
import { javascript } from '@codemirror/lang-javascript'
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language'
import { setDiagnostics } from '@codemirror/lint'
import type { Extension, Line } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { highlighter } from '../browser/highlighter.js'
import { HTML_FILE, type SourceFile } from './program.js'
import type { Problem } from './protocol.js'

export interface Editor {
  element: HTMLElement
  text(): string
  goTo(line: number): void
  /** Underlines those of `problems` that are in this file. */
  mark(problems: Problem[]): void
  destroy(): void
}

function languageOf(name: string): Extension {
  return name === HTML_FILE ? html() : javascript({ jsx: !name.endsWith('.ts'), typescript: /\.tsx?$/.test(name) })
}

/** Tab is not bound, so it leaves the editor as it leaves any field. */
export function createEditor({ name, code }: SourceFile, onChange: () => void): Editor {
  const view = new EditorView({
    doc: code,
    extensions: [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      languageOf(name),
      syntaxHighlighting(highlighter),
      // The page runs the program on Mod-Enter, which would otherwise add a line too.
      keymap.of([{ key: 'Mod-Enter', run: () => true }, ...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': `Code of ${name}`, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  })
  const lineAt = (number: number): Line => view.state.doc.line(Math.min(number, view.state.doc.lines))

  return {
    element: view.dom,
    text: () => view.state.doc.toString(),
    goTo(line) {
      view.dispatch({ selection: { anchor: lineAt(line).from }, scrollIntoView: true })
      view.focus()
    },
    mark(problems) {
      view.dispatch(setDiagnostics(view.state, problems.flatMap(({ text, place }) => {
        if (place?.file !== name) return []
        const { from, to } = lineAt(place.line)
        return { from, to, severity: 'error', message: text }
      })))
    },
    destroy: () => view.destroy(),
  }
}
