import { statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const isFile = path => statSync(path, { throwIfNoEntry: false })?.isFile()

/** The program that `variable` names, else the first of `names` on the PATH, else the first of `places`. */
export function findProgram({ variable, names, places = [] }, env = process.env) {
  const chosen = env[variable]
  if (chosen) {
    if (isFile(chosen)) return chosen
    throw new Error(`${variable} is ${chosen}, which is not a file. Correct it or unset it.`)
  }
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const suffix = process.platform === 'win32' ? '.exe' : ''
  const onPath = names.flatMap(name => folders.map(folder => join(folder, name + suffix)))
  return [...onPath, ...places].find(path => {
    try {
      return isFile(path)
    } catch {
      // A PATH may hold files, and folders that this user cannot read.
      return false
    }
  })
}

/** Where Windows installers put `path`. */
export function windowsPlaces(path, env = process.env) {
  return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean).map(base => join(base, path))
}
