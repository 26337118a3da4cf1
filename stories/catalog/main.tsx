import { render, type View } from 'elko'
import { manifestProblems, storyFiles } from './contents.js'
import { readStoryFile, type StoryFile } from './csf.js'
import { Overview } from './overview.js'
import { messageOf } from './parts.js'
import { storyId } from './route.js'
import { Sidebar } from './sidebar.js'
import { StoryPage } from './story-page.js'

const problems = [...manifestProblems]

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

const files = (await Promise.all(Object.entries(storyFiles).map(load))).flat()

function page(): View {
  const id = storyId()
  const file = files.find(({ stories }) => stories.some((story) => story.id === id))
  const story = file?.stories.find((each) => each.id === id)
  document.title = `${story ? `${file!.name}: ${story.name} · ` : ''}elko catalog`
  if (story) return <StoryPage file={file!} story={story} />
  return [id && <p class="problem" role="alert">There is no story “{id}”.</p>, <Overview files={files} />]
}

function skipToContent(): void {
  document.querySelector('main')!.focus()
}

storyId.subscribe(() => scrollTo(0, 0))
render([
  <button class="button skip" onClick={skipToContent}>Skip to the content</button>,
  <Sidebar files={files} />,
  <main class="content" tabindex="-1">{problems.map((text) => <p class="problem" role="alert">{text}</p>)}{page}</main>,
], document.body)
