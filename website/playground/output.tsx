import { each, show, type View } from 'elko'
import { reveal } from './editors.js'
import type { Line } from './frame-lines.js'
import { errors, frame, lines, status } from './runner.js'

/** How near its end the console must be scrolled to follow new lines, in pixels. */
const FOLLOW_WITHIN = 40

function summary(): string {
  const [first] = errors()
  if (!first || status() === 'Compiling…') return status()
  return `${status()}: error${first.place ? ` in ${first.place.file}, line ${first.place.line}` : ''}`
}

export function Result(): View {
  const isBusy = (): boolean => status() === 'Compiling…'
  return (
    <section class="pane result-pane" aria-label="Result">
      <header>
        <h2>Result</h2>
        <span class={{ status: true, failed: () => errors().length > 0 }} role="status">{summary}</span>
      </header>
      <div class="stage">
        {() => frame() ?? <p class="muted">{() => (isBusy() ? 'Compiling…' : 'Nothing is running.')}</p>}
      </div>
    </section>
  )
}

function lineView({ level, text, place }: Line): View {
  return (
    <li class={level}>
      <samp>{text}</samp>
      {place && <button class="place" onClick={() => reveal.send(place)}>{place.file}, line {place.line}</button>}
    </li>
  )
}

export function Console(): View {
  let scroller: HTMLElement
  let isFollowing = true
  function onScroll(): void {
    isFollowing = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < FOLLOW_WITHIN
  }
  lines.subscribe(() => requestAnimationFrame(() => isFollowing && scroller.scrollTo(0, scroller.scrollHeight)))

  return (
    <section class="pane console-pane" aria-label="Console">
      <header><h2>Console</h2><button class="button quiet" onClick={() => lines([])}>Clear</button></header>
      <div class="console" role="group" aria-label="Console lines" tabindex="0" onScroll={onScroll}
        ref={(element) => (scroller = element)}>
        {show(() => lines().length, () => <ol>{each(lines, lineView)}</ol>, () => (
          <p class="muted">Logs, errors and the value of each line that ends in <code>// =&gt;</code> appear here.</p>
        ))}
      </div>
    </section>
  )
}
