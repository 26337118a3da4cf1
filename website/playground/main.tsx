import { observable, render } from 'elko'
import { Editors } from './editors.js'
import { Console, Result } from './output.js'
import type { Program } from './program.js'
import { reset, run, stop } from './runner.js'
import { Toolbar } from './toolbar.js'
import { hungBefore } from './unfinished.js'
import { currentProgram, edit, notice, openAddress, opened } from './workspace.js'

const TYPING_PAUSE_MS = 700

const runsOnEdit = observable(true)
let runTimer: number | undefined

function onRun(): void {
  clearTimeout(runTimer)
  run(currentProgram())
}

function onStop(): void {
  clearTimeout(runTimer)
  stop()
}

function onEdit(program: Program): void {
  edit(program)
  clearTimeout(runTimer)
  if (runsOnEdit()) runTimer = setTimeout(onRun, TYPING_PAUSE_MS)
}

opened.subscribe(() => {
  clearTimeout(runTimer)
  reset()
  if (hungBefore(currentProgram())) notice('This program did not finish last time, so it waits for you to press Run.')
  else onRun()
})

addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) onRun()
})
addEventListener('popstate', openAddress)

render([
  <Toolbar runsOnEdit={runsOnEdit} onRun={onRun} onStop={onStop} />,
  <p class={{ notice: true, empty: () => !notice() }} role="alert">{notice}</p>,
  <div class="panes">
    {() => {
      const program = opened()
      return program && <Editors program={program} onEdit={onEdit} />
    }}
    <Result />
    <Console />
  </div>,
], document.querySelector('main')!)
await openAddress()
