import type { View } from 'elko'
import { apiOf } from './api.js'
import type { StoryFile } from './csf.js'
import { examples } from './examples.js'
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
  return (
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
  const cardOf = ({ name, tag, stories }: StoryFile): Card =>
    ({ name, tag, url: linkTo(stories[0]!.id), description: apiOf(tag)?.description })
  return (
    <>
      <header class="intro hero">
        <h1>Write it once. Use it anywhere.</h1>
        <p>Observables and JSX, shipped as standard custom elements. Pick one to try its props, commands and events.</p>
      </header>
      {bySection(files).map(([section, each]) => <Cards title={section} cards={each.map(cardOf)} />)}
      <Cards title="Example pages" cards={examples} />
    </>
  )
}
