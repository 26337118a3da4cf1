import type { View } from 'elko'
import { urlOf } from './addresses.js'
import { apiOf } from './api.js'
import { project } from './contents.js'
import type { StoryFile } from './csf.js'
import { prose } from './parts.js'
import { linkTo } from './route.js'
import { bySection } from './sidebar.js'

interface Card {
  name: string
  url: string
  description: string | undefined
  tag?: string | undefined
}

function Cards({ title, cards }: { title: string; cards: Card[] }): View {
  return cards.length > 0 && (
    <section>
      <h2 class="heading">{title}</h2>
      <ul class="cards">
        {cards.map(({ name, url, description, tag }) => (
          <li>
            <a href={url}><h3>{name}</h3>{tag && <code class="tag">{`<${tag}>`}</code>}<p>{prose(description)}</p></a>
          </li>
        ))}
      </ul>
    </section>
  )
}

export function Overview({ files }: { files: StoryFile[] }): View {
  const { examples = [] } = project
  const cardOf = ({ name, tag, stories }: StoryFile): Card =>
    ({ name, tag, url: linkTo(stories[0]!.id), description: apiOf(tag)?.description })
  return (
    <>
      <header class="intro hero">
        <h1>{project.headline ?? project.name}</h1>
        {project.description && <p>{project.description}</p>}
        {files.length > 0 && <p>Pick an element to try its props, commands and events.</p>}
      </header>
      {bySection(files).map(([section, each]) => <Cards title={section} cards={each.map(cardOf)} />)}
      <Cards title="Example pages" cards={examples.map((page) => ({ ...page, url: urlOf(page.url) }))} />
    </>
  )
}
