import { readOwnFile } from '../cli/own-package.js'
import { className, elementNames, pluginNames } from './names.js'
import { packOwnFiles } from './tarball.js'

export interface Project {
  packageName: string
  /** By path, with forward slashes. */
  files: Map<string, string | Buffer>
}

type Kind = 'element' | 'plugin'
/** The build writes these from the folder `templates`. Each has its files' texts by their paths. */
type Templates = Record<Kind | 'shared', Record<string, string>>

/** The files of a new project in `folder`. It writes nothing. */
export function projectFiles(folder: string, kind: Kind): Project {
  const own = JSON.parse(readOwnFile('package.json')) as { version: string; files: string[] }
  const templates = JSON.parse(readOwnFile('dist/templates.json')) as Templates
  const { packageName, name } = kind === 'plugin' ? pluginNames(folder) : elementNames(folder)
  const placeholders: Record<string, string> = {
    'package-name': packageName,
    'my-name': name,
    MyName: className(name),
    ELKO_VERSION: own.version,
  }
  const anyPlaceholder = new RegExp(Object.keys(placeholders).join('|'), 'g')
  const fill = (text: string): string => text.replace(anyPlaceholder, (found) => placeholders[found]!)

  const files: Project['files'] = new Map()
  for (const [path, text] of Object.entries({ ...templates.shared, ...templates[kind] })) {
    files.set(fill(path), fill(text))
  }
  // No address leads to this elko for good: the registry's is another package, and a cache or a clone may go.
  files.set(`vendor/elko-${own.version}.tgz`, packOwnFiles(own.files))
  return { packageName, files }
}
