import { observable, onDispose, onMount, type View } from 'elko'
import { ApiTables } from './api-tables.js'
import { apiOf } from './api.js'
import { Commands } from './commands.js'
import { Controls } from './controls.js'
import type { Story, StoryFile } from './csf.js'
import { EventLog } from './event-log.js'
import { Markup } from './markup.js'
import { prose } from './parts.js'
import { Stage } from './stage.js'

export function StoryPage({ file, story }: { file: StoryFile; story: Story }): View {
  const api = apiOf(story.tag)
  const stage = new Stage(story)
  const looksEmpty = observable(false)
  const resizes = new ResizeObserver(() => looksEmpty(!stage.canvas.offsetHeight))
  resizes.observe(stage.canvas)
  onDispose(() => resizes.disconnect())
  onMount(() => void stage.start())
  return (
    <>
      <header class="intro">
        <p class="crumbs">{file.section} / {file.name} / {story.name}</p>
        <h1>{file.name} {story.tag && <code class="tag">{`<${story.tag}>`}</code>}</h1>
        <p>{api ? prose(api.description) : story.tag && 'It is not in the manifest, so it has no controls.'}</p>
      </header>
      <div class="workbench">
        <section class="canvas" aria-label="Preview">
          {() => stage.problem() && <p class="problem" role="alert">{stage.problem}</p>}
          {stage.canvas}
          {() => looksEmpty() && !stage.problem() && <p class="muted">It takes no room here. Try its commands.</p>}
        </section>
        {api && [
          <Commands stage={stage} methods={api.methods} />,
          <div class="side"><Controls stage={stage} fields={api.fields} /></div>,
          <EventLog stage={stage} types={api.events?.map((event) => event.name) ?? []} />,
          <Markup stage={stage} tag={api.tagName!} fields={api.fields} />,
        ]}
      </div>
      {api && <ApiTables api={api} />}
    </>
  )
}
