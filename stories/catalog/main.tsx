import { render, type View } from 'elko'
import { knownProblems, project, storyFiles } from './contents.js'
import { readStoryFile, type StoryFile } from './csf.js'
import { Overview } from './overview.js'
import { messageOf } from './parts.js'
import { storyId } from './route.js'
import { Sidebar } from './sidebar.js'
import { StoryPage } from './story-page.js'

const problems = [...knownProblems]

/** A file that fails is named on the page, and the others are still shown. */
async function load([name, importFile]: [string, (typeof storyFiles)[string]]): Promise<StoryFile[]> {
  try {
    const file = readStoryFile(name, await importFile())
    if (!file.stories.length) throw Error('it exports no stories')
    return [file]
  } catch (error) {
    problems.push(`${name} could not be loaded: ${messageOf(error)}`)
    return []
  }
}

/** Only the first story with an id can be opened. */
function reportSharedIds(files: StoryFile[]): void {
  const seen = new Set<string>()
  for (const { id, title, name } of files.flatMap((file) => file.stories)) {
    if (seen.has(id)) problems.push(`Two stories are “${title}: ${name}”. Give one another title or export name.`)
    seen.add(id)
  }
}

function page(files: StoryFile[]): View {
  const id = storyId()
  const file = files.find(({ stories }) => stories.some((story) => story.id === id))
  const story = file?.stories.find((each) => each.id === id)
  document.title = `${story ? `${file!.name}: ${story.name} · ` : ''}${project.name} catalog`
  if (story) return <StoryPage file={file!} story={story} />
  return [id && <p class="problem" role="alert">There is no story “{id}”.</p>, <Overview files={files} />]
}

function skipToContent(): void {
  document.querySelector('main')!.focus()
}

async function start(): Promise<void> {
  const files = (await Promise.all(Object.entries(storyFiles).map(load))).flat()
  reportSharedIds(files)
  storyId.subscribe(() => scrollTo(0, 0))
  render([
    <button class="button skip" onClick={skipToContent}>Skip to the content</button>,
    <Sidebar files={files} />,
    <main class="content" tabindex="-1">
      {problems.map((text) => <p class="problem" role="alert">{text}</p>)}
      {() => page(files)}
    </main>,
  ], document.body)
}

// Not awaited: a bundler may have the stories import elko from this module's file, and each would wait for the other.
void start()
