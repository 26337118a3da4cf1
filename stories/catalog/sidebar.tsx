import { observable, type View } from 'elko'
import { urlOf } from './addresses.js'
import { apiOf } from './api.js'
import { project } from './contents.js'
import type { Story, StoryFile } from './csf.js'
import { linkTo, storyId } from './route.js'
import { ThemeSwitch } from './theme.js'

export function bySection(files: StoryFile[]): [string, StoryFile[]][] {
  const sections = [...new Set(files.map((file) => file.section))].sort()
  return sections.map((section) => [section, files.filter((file) => file.section === section)])
}

function group(title: string, items: View[]): View {
  return items.length > 0 && [<h2>{title}</h2>, <ul>{items}</ul>]
}

function FileLinks({ name, stories }: StoryFile): View {
  const link = (story: Story): View =>
    <li><a href={linkTo(story.id)} aria-current={() => (storyId() === story.id ? 'page' : null)}>{story.name}</a></li>
  return <li><h3>{name}</h3><ul class="stories">{stories.map(link)}</ul></li>
}

export function Sidebar({ files }: { files: StoryFile[] }): View {
  const { name: projectName, logo, home, examples = [] } = project
  const query = observable('')
  const isOpen = observable(false)
  const matches = (...texts: (string | undefined)[]): boolean =>
    query().toLowerCase().split(/\s+/).every((word) => texts.join(' ').toLowerCase().includes(word))

  function results(): View {
    const found = files.map((file) => ({
      ...file,
      stories: file.stories.filter(({ title, name, tag }) => matches(title, name, tag, apiOf(tag)?.description)),
    })).filter((file) => file.stories.length)
    const pages = examples.filter(({ name, description }) => matches('example pages', name, description))
    if (query() && !found.length && !pages.length) return <p class="muted" role="status">Nothing matches “{query}”.</p>
    return [
      bySection(found).map(([section, each]) => group(section, each.map((file) => <FileLinks {...file} />))),
      group('Example pages', pages.map(({ name, url }) => <li><a href={urlOf(url)}>{name}</a></li>)),
    ]
  }

  function openFirst({ key }: KeyboardEvent): void {
    if (key === 'Enter' && query()) document.querySelector<HTMLElement>('#contents a')?.click()
  }

  return (
    <header class={{ sidebar: true, open: isOpen }}>
      {home && <a class="home" href={urlOf(home)}><span aria-hidden="true">← </span>Home</a>}
      <div class="masthead">
        <a class="brand" href="#/" onClick={() => isOpen(false)}>
          {logo && <img src={urlOf(logo)} alt="" />} <b>{projectName} <span>catalog</span></b>
        </a>
        <ThemeSwitch />
        <button class="icon-button menu" aria-label="Menu" aria-controls="contents" aria-expanded={isOpen}
          onClick={() => isOpen(!isOpen())}>
          <svg viewBox="0 0 20 20" aria-hidden="true"><path d="M3 5h14M3 10h14M3 15h14" /></svg>
        </button>
      </div>
      <input class="field" type="search" aria-label="Search" placeholder="Search" bind:value={query}
        onInput={() => isOpen(true)} onKeyDown={openFirst} />
      <nav id="contents" aria-label="Contents"
        onClick={({ target }) => target instanceof HTMLAnchorElement && isOpen(false)}>
        {results}
      </nav>
    </header>
  )
}
