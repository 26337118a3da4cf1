import { type FSWatcher, watch } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { NOT_SOURCES } from './stories.js'

/** What editors and tools write as they go, some in every build. It counts only if the catalog is made of it. */
const NOISE = /^\.(?!env)|\.(html|log|tgz|tmp|tsbuildinfo)$|\.timestamp-|~$/

/**
 * Watches each folder by itself, because a recursive watch on Linux would walk all of node_modules.
 * Folders come and go, so call `follow` after each change.
 */
export class Watcher {
  readonly #root: string
  readonly #onChange: () => void
  #watchers: FSWatcher[] = []
  #inputs = new Set<string>()

  constructor(root: string, onChange: () => void) {
    this.#root = root
    this.#onChange = onChange
  }

  /** Watches the project's folders, and those of `inputs`, which may be in a neighbouring package. */
  follow(inputs: Iterable<string> = this.#inputs): void {
    this.#inputs = new Set([...inputs].map((file) => resolve(file)))
    const options = { cwd: this.#root, onlyDirectories: true, followSymbolicLinks: false, ignore: NOT_SOURCES }
    const own = globSync('**', options).map((folder) => resolve(this.#root, folder))
    const others = [...this.#inputs].map(dirname).filter((folder) => !folder.includes('node_modules'))
    // All afresh, since a folder that was removed and made again has lost its watcher.
    const earlier = this.#watchers
    this.#watchers = [...new Set([this.#root, ...own, ...others])].flatMap((folder) => this.#watch(folder))
    for (const watcher of earlier) watcher.close()
  }

  #watch(folder: string): FSWatcher[] {
    try {
      const watcher = watch(folder, (_, name) => {
        if (!name || !NOISE.test(name) || this.#inputs.has(join(folder, name))) this.#onChange()
      })
      // Windows reports the removal of the folder as an error.
      return [watcher.on('error', this.#onChange)]
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      if (code !== 'ENOENT') console.error(`elko: changes in ${folder} will not be noticed: ${message}`)
      return []
    }
  }
}
