import { channel, observable, onDispose, type View } from 'elko'
import { createEditor } from './editor.js'
import { HTML_FILE, type Place, type Program } from './program.js'
import { errors } from './runner.js'

/** Puts the caret at a place. */
export const reveal = channel<Place>()

export function Editors({ program, onEdit }: { program: Program; onEdit: (program: Program) => void }): View {
  const names = program.files.map(({ name }) => name)
  const shown = observable(names[0])
  const sources = [...program.files, { name: HTML_FILE, code: program.html }]
  const editors = new Map(sources.map((file) => [file.name, createEditor(file, changed)]))

  function changed(): void {
    const files = names.map((name) => ({ name, code: editors.get(name)!.text() }))
    onEdit({ files, html: editors.get(HTML_FILE)!.text() })
  }

  errors.subscribe((all) => editors.forEach((editor) => editor.mark(all)))
  reveal.subscribe(({ file, line }) => {
    if (names.includes(file)) shown(file)
    editors.get(file)?.goTo(line)
  })
  onDispose(() => editors.forEach((editor) => editor.destroy()))

  const fileButton = (name: string): View =>
    <button class="file" aria-pressed={() => shown() === name} onClick={() => shown(name)}>{name}</button>

  return [
    <section class="pane code-pane" aria-label="Code">
      <header><h2>Code</h2>{names.length > 1 ? names.map(fileButton) : <span class="file">{names[0]}</span>}</header>
      {names.map((name) => <div class="editor" hidden={() => shown() !== name}>{editors.get(name)!.element}</div>)}
    </section>,
    <section class="pane html-pane" aria-label="HTML">
      <header><h2>HTML</h2><span class="file">{HTML_FILE}</span></header>
      <div class="editor">{editors.get(HTML_FILE)!.element}</div>
    </section>,
  ]
}
