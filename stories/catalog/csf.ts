// Reads a module in Component Story Format 3.
export type Args = Record<string, unknown>

export interface StoryContext {
  id: string
  name: string
  title: string
  args: Args
  parameters: Args
  canvasElement: HTMLElement
  abortSignal: AbortSignal
}

export type Render = (args: Args, context: StoryContext) => unknown
type Decorator = (story: (update?: Partial<StoryContext>) => unknown, context: StoryContext) => unknown
type Matcher = string[] | RegExp

interface Annotations {
  name?: string
  args?: Args
  parameters?: Args
  render?: Render
  decorators?: Decorator | Decorator[]
  play?(context: StoryContext): unknown
}

interface Meta extends Annotations {
  id?: string
  title?: string
  component?: string | CustomElementConstructor
  includeStories?: Matcher
  excludeStories?: Matcher
}

export interface Story extends Pick<StoryContext, 'id' | 'name' | 'title' | 'args' | 'parameters'> {
  tag: string | undefined
  render: Render | undefined
  /** The innermost comes first. */
  decorators: Decorator[]
  play: Annotations['play']
}

export interface StoryFile {
  /** The title, up to its last slash. */
  section: string
  name: string
  tag: string | undefined
  stories: Story[]
}

function slug(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '')
}

function words(exportName: string): string {
  return exportName.replace(/([a-z\d])([A-Z])|([a-zA-Z])(\d)/g, '$1$3 $2$4').replaceAll('_', ' ').trim()
}

function matches(matcher: Matcher, name: string): boolean {
  return Array.isArray(matcher) ? matcher.includes(name) : name.search(matcher) >= 0
}

/** A module lists its exports by the alphabet, so the server says in `__namedExportsOrder` how they were written. */
export function readStoryFile(fileName: string, module: Args): StoryFile {
  const { default: exported, __namedExportsOrder: order, ...named } = module
  if (!exported || typeof exported !== 'object') throw Error('its default export must be an object, such as { title }')
  const meta = exported as Meta
  const title = meta.title ?? fileName.replace(/\.stories\.\w+$/, '')
  const { component } = meta
  const tag = typeof component === 'function' ? (customElements.getName(component) ?? undefined) : component
  const stories = [...new Set([...((order as string[] | undefined) ?? []), ...Object.keys(named)])]
    .filter((key) => key in named && (!meta.includeStories || matches(meta.includeStories, key)))
    .filter((key) => !meta.excludeStories || !matches(meta.excludeStories, key))
    .map((key): Story => {
      const given = named[key] as Annotations | Render
      const story: Annotations = typeof given === 'function' ? { ...given, render: given } : { ...given }
      return {
        id: `${slug(meta.id ?? title)}--${slug(words(key))}`,
        name: story.name ?? words(key),
        title,
        tag,
        args: { ...meta.args, ...story.args },
        parameters: { ...meta.parameters, ...story.parameters },
        render: story.render ?? meta.render,
        decorators: [story.decorators ?? [], meta.decorators ?? []].flat(),
        play: story.play ?? meta.play,
      }
    })
  const path = title.split('/')
  return { name: path.pop()!, section: path.join(' / ') || 'Stories', tag, stories }
}
