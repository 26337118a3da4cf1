// What a column's `render` makes. Its nodes are kept for as long as making them again would change nothing.
import { effect, Fragment, h, observable, onMount, pureComputed, type View } from 'elko'
import { unmasked } from '../shared/unmasked.js'
import type { Column } from './columns.js'
import { deepControlsIn, hasFocus } from './controls.js'
import type { Cursor } from './cursor.js'
import { Likeness } from './likeness.js'
import type { TableRow } from './params.js'

const TYPED_IN = 'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=button], [type=submit])'

type Field = HTMLInputElement

export interface Source {
  row: TableRow
  column: Column
}

/** What one call of `render` was given, and what it returned. */
interface Rendering extends Source {
  /** Of the row as it was last seen. */
  data: Likeness
  /** Whether it was kept for a row that has changed, which its listeners may not know. */
  isBehind?: boolean
  view: View
  looks: Likeness
}

function renderingOf({ row, column }: Source): Rendering {
  const value = column.read(row)
  const view = column.render?.(value, row)
  return { row, column, view, data: new Likeness([value, row]), looks: new Likeness(view) }
}

function isField(control: Element): control is Field {
  return unmasked(control).matches(TYPED_IN)
}

export class RenderedContent {
  readonly #source: () => Source
  readonly #box: () => HTMLElement
  readonly #cursor: Cursor
  readonly #version = observable(0)
  #shown: Rendering | undefined
  /** The text of each control as it was rendered. */
  #firstTexts: (string | undefined)[] = []
  /** Gives the next nodes what the user had in the last. */
  #handOver: (() => void) | undefined

  constructor(source: () => Source, box: () => HTMLElement, cursor: Cursor) {
    this.#source = source
    this.#box = box
    this.#cursor = cursor
  }

  /** For a live region, which then owns what `render` creates and follows what it reads. */
  view(): View {
    this.#version()
    const source = pureComputed(this.#source)
    this.#shown = renderingOf(source.peek())
    source.subscribe(() => this.#refresh())
    onMount(() => {
      const handOver = this.#handOver
      this.#handOver = undefined
      this.#firstTexts = deepControlsIn(this.#box()).map((control) => isField(control) ? control.value : undefined)
      handOver?.()
    })
    const { view } = this.#shown
    // It may come from another copy of elko. `h` brings the code for any view, which the compiler would leave out.
    return view && typeof view !== 'string' ? h(Fragment, null, view) : view
  }

  #refresh(): void {
    const controls = deepControlsIn(this.#box())
    const handOver = this.#noteUse(controls)
    const typedIn = controls.find((control) => hasFocus(control) && (isField(control) || control.isContentEditable))
    const fit = this.#fit(!!typedIn)
    if (fit === 'close') typedIn!.addEventListener('blur', this.#refreshSoon, { once: true })
    if (fit) return
    this.#handOver = handOver
    this.#version(this.#version.peek() + 1)
  }

  /** Not under a user who has only gone on to the cell's next control, perhaps to click it. */
  readonly #refreshSoon = (): void => void setTimeout(() => {
    const box = this.#box()
    const next = deepControlsIn(box).find(hasFocus)
    if (next) unmasked(next).addEventListener('blur', this.#refreshSoon, { once: true })
    else if (box.isConnected) this.#refresh()
  })

  /** How well the nodes on show fit the row now. While the user types, a close fit will do. */
  #fit(isTyping: boolean): 'exact' | 'close' | undefined {
    const [shown, source] = [this.#shown!, this.#source()]
    const { row, column } = source
    const data = new Likeness([column.read(row), row])
    const [isSameRow, isSameData] = [row === shown.row, data.equals(shown.data)]
    const isExact = isSameRow && isSameData && !shown.isBehind && !shown.looks.isPartial
    const isClose = isTyping && (isSameRow || isSameData)
    if (column.givenRender !== shown.column.givenRender || !(isExact || isClose)) return undefined
    if (!this.#looksTheSame(source)) return undefined
    Object.assign(shown, { row, data, isBehind: !isExact })
    return isExact ? 'exact' : 'close'
  }

  /** `render` may read anything, so the only way to know is to call it. */
  #looksTheSame(source: Source): boolean {
    const count = (): number => this.#box().querySelectorAll('*').length
    const countBefore = count()
    let trial: Rendering | undefined
    effect(() => (trial = renderingOf(source))).dispose()
    // It may have taken a node that it keeps out of the cell, to put it in a new parent.
    return count() === countBefore && (trial!.view === this.#shown!.view || trial!.looks.equals(this.#shown!.looks))
  }

  /** Notes the focus, the caret and the typed text. The text is handed over unless the row has changed it too. */
  #noteUse(controls: HTMLElement[]): () => void {
    const firstTexts = this.#firstTexts
    const texts = controls.map((control) => isField(control) ? control.value : undefined)
    const focused = controls.findIndex(hasFocus)
    const { selectionStart, selectionEnd } = (controls[focused] ?? {}) as Partial<Field>
    return () => {
      const box = this.#box()
      const next = deepControlsIn(box)
      next.forEach((control, index) => {
        if (isField(control) && control.value === firstTexts[index]) control.value = texts[index] ?? control.value
      })
      if (focused < 0) return
      const heir = next[focused] ?? next.at(-1) ?? box.parentElement!
      this.#cursor.refocus(() => unmasked(heir).focus({ preventScroll: true }))
      const hasCaret = isField(heir) && heir.selectionStart !== null && typeof selectionStart === 'number'
      if (hasCaret) heir.setSelectionRange(selectionStart, selectionEnd!)
    }
  }
}
