// A catalog that is made again whenever the project changes.
import { createHash } from 'node:crypto'
import { EventEmitter } from 'node:events'
import { statSync } from 'node:fs'
import { setTimeout as wait } from 'node:timers/promises'
import { describe } from './bundle-stories.js'
import { failurePage } from './page.js'
import type { Project } from './project.js'
import { type Content, makeSite, type Site } from './site.js'
import { Watcher } from './watch.js'

/** An editor may save a file in several steps. */
const SETTLING_TIME = 50

function versionOf(files: Map<string, Content>): string {
  const hash = createHash('sha256')
  for (const [path, content] of files) {
    const isCopy = typeof content === 'object' && 'copyOf' in content
    hash.update(path).update(isCopy ? `${statSync(content.copyOf, { throwIfNoEntry: false })?.mtimeMs}` : content)
  }
  return hash.digest('hex').slice(0, 16)
}

/** It emits `version` when a build has changed its files. */
export class LiveSite extends EventEmitter {
  files = new Map<string, Content>()
  /** It changes only if the files do. */
  version = ''
  /** Settles when the builds that have been asked for so far are done. */
  ready: Promise<void> = Promise.resolve()
  readonly #project: Project
  readonly #watcher: Watcher
  #isQueued = false

  constructor(project: Project) {
    super()
    this.#project = project
    this.#watcher = new Watcher(project.root, () => this.#queueBuild())
    this.#queueBuild()
  }

  #queueBuild(): void {
    if (this.#isQueued) return
    this.#isQueued = true
    this.ready = this.ready.then(() => this.#build())
  }

  async #build(): Promise<void> {
    await wait(SETTLING_TIME)
    this.#isQueued = false
    const { files, problems } = await this.#make()
    const version = versionOf(files)
    if (version === this.version) return
    for (const problem of problems) console.error(`elko: ${problem}`)
    this.files = files
    this.version = version
    this.emit('version', version)
  }

  async #make(): Promise<Pick<Site, 'files' | 'problems'>> {
    try {
      // Before the files are read, so that no change falls between the two.
      this.#watcher.follow()
      const site = await makeSite(this.#project)
      this.#watcher.follow(site.inputs)
      return site
    } catch (error) {
      const message = describe(error, this.#project.root)
      return { files: new Map([['index.html', failurePage(message)]]), problems: [message] }
    }
  }
}
