import { observable, type Observable, type View } from 'elko'
import { allDrafts, type Draft } from './drafts.js'
import { FIRST_PROGRAM } from './first-program.js'
import { Help } from './help.js'
import type { Program } from './program.js'
import { notice, open, writeAddress } from './workspace.js'

const CONFIRMATION_MS = 2000

function CopyLink(): View {
  const isCopied = observable(false)
  async function copy(): Promise<void> {
    try {
      await writeAddress()
    } catch (error) {
      notice((error as Error).message)
      return
    }
    try {
      await navigator.clipboard.writeText(location.href)
      isCopied(true)
      setTimeout(() => isCopied(false), CONFIRMATION_MS)
    } catch {
      notice('The browser refused the clipboard. Copy the link from the address bar.')
    }
  }
  return <button class="button" aria-live="polite" onClick={copy}>{() => (isCopied() ? 'Copied' : 'Copy link')}</button>
}

/** The first tag that the program defines, or else its first line that is no import. */
function titleOf({ files: [{ name, code }] }: Program): string {
  return /defineElement\(\s*['"]([\w-]{1,40})/.exec(code)?.[1] ?? /^(?!import)\S.{0,39}/m.exec(code)?.[0] ?? name
}

function OpenMenu(): View {
  const drafts = observable<Draft[]>([])
  let menu: HTMLElement
  function item(program: Program, label: View): View {
    function choose(): void {
      menu.hidePopover()
      open(program)
    }
    return <li><button onClick={choose}>{label}</button></li>
  }
  const timeOf = (time: number): string =>
    new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })

  return [
    <button class="button" popovertarget="Drafts" onClick={() => drafts(allDrafts())}>Open…</button>,
    <div id="Drafts" class="popover drafts" popover="auto" ref={(element) => (menu = element)}>
      <p class="muted">Your recent edits are kept in this browser.</p>
      <ul>
        {item(FIRST_PROGRAM, 'A new program')}
        {() => drafts().map(({ program, time }) => item(program, [titleOf(program), <small>{timeOf(time)}</small>]))}
      </ul>
    </div>,
  ]
}

export function Toolbar(params: { runsOnEdit: Observable<boolean>; onRun: () => void; onStop: () => void }): View {
  return (
    <div class="toolbar">
      <button class="button primary" title="Ctrl+Enter" aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={params.onRun}>Run</button>
      <button class="button" onClick={params.onStop}>Stop</button>
      <CopyLink />
      <OpenMenu />
      <Help />
      <label><input type="checkbox" bind:checked={params.runsOnEdit} /> Run as I type</label>
    </div>
  )
}
