// Runs one story, as Storybook would.
import { observable, type Observable, onDispose, render, unowned, unsafeHTML, type View } from 'elko'
import { html } from 'elko/lit'
import { meta } from 'elko/storybook'
import type { Args, Render, Story, StoryContext } from './csf.js'
import { messageOf } from './parts.js'

export type StoryElement = HTMLElement & { observables?: Record<string, Observable<unknown> | undefined> }

function plainRender(tag: string | undefined): Render {
  const type = tag && customElements.get(tag)
  if (!type) {
    throw Error(tag ? `<${tag}> is not defined; import it in the story file` : 'it needs a component or a render')
  }
  return meta(type as Parameters<typeof meta>[0], tag).render
}

function viewOf(output: unknown): View {
  // A story is the author's own code, so its string is markup.
  if (typeof output === 'string') return unsafeHTML(output)
  const isLitTemplate = '_$litType$' in Object(output)
  return isLitTemplate ? html`${output}` : (output as View)
}

export class Stage {
  readonly canvas = document.createElement('div')
  readonly args: Observable<Args>
  /** The instance of the story's component. */
  readonly element = observable<StoryElement | undefined>(undefined)
  readonly problem = observable('')
  readonly #story: Story
  #run = new AbortController()
  #render: Render | undefined
  #output: unknown
  #unmount: (() => void) | undefined

  constructor(story: Story) {
    this.#story = story
    this.args = observable(story.args)
    onDispose(() => this.#stop())
  }

  /** Starts afresh, with the story's own args. */
  async start(): Promise<void> {
    this.#stop()
    this.#run = new AbortController()
    this.args(this.#story.args)
    if (!this.#draw()) return
    try {
      await this.#story.play?.(this.#context())
    } catch (error) {
      this.problem(`The story's play function failed: ${messageOf(error)}`)
    }
  }

  /** The element's own value where it has one, so that what the element changes shows too. */
  read(name: string): unknown {
    const live = this.element()?.observables?.[name]
    return live ? live() : this.args()[name]
  }

  write(name: string, value: unknown): void {
    const element = this.element()
    this.args({ ...this.args(), [name]: value })
    this.#draw()
    // The arg may be as it was, while the element has moved on.
    if (element === this.element() && element?.observables?.[name]) Reflect.set(element, name, value)
  }

  #context(): StoryContext {
    return { ...this.#story, args: this.args.peek(), canvasElement: this.canvas, abortSignal: this.#run.signal }
  }

  #draw(): boolean {
    const { decorators, tag } = this.#story
    try {
      const renderStory = (this.#render ??= this.#story.render ?? plainRender(tag))
      const decorated = decorators.reduce(
        (inner, decorate) => (context) => decorate((update) => inner({ ...context, ...update }), context),
        (context: StoryContext) => renderStory(context.args, context),
      )
      const output = decorated(this.#context())
      if (output !== this.#output || (output instanceof Node && output.parentNode !== this.canvas)) {
        this.#unmount?.()
        this.#unmount = unowned(() => render(viewOf(output), this.canvas))
        this.#output = output
      }
      this.element((tag && this.canvas.querySelector<StoryElement>(tag)) || undefined)
      this.problem('')
    } catch (error) {
      this.problem(`This story cannot be shown: ${messageOf(error)}`)
    }
    return !this.problem.peek()
  }

  #stop(): void {
    this.#run.abort()
    this.#unmount?.()
    this.#unmount = this.#output = undefined
  }
}
