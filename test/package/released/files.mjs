import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const filesUnder = folder =>
  readdirSync(folder, { recursive: true }).map(file => file.replaceAll('\\', '/')).filter(file => /\.\w+$/.test(file))

const leaves = target => typeof target === 'string' ? [target] : Object.values(target).flatMap(leaves)

/** Each path that `exports` leads to a file, as `[name, target]`, with the patterns filled in. */
export function entryPointsOf(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return Object.entries(exports).flatMap(([path, target]) => {
    const pattern = target.default ?? target
    const [before, after] = pattern.split('*')
    // Such a path leads to one file whatever fills it, so there are no names to list.
    if (path.includes('*') && after === undefined) return []
    const stars = after === undefined ? [''] :
      filesUnder(join(folder, before)).filter(file => file.endsWith(after)).map(file => file.slice(0, file.length - after.length))
    const exist = star => leaves(target).every(file => file === target['elko-source'] || existsSync(join(folder, file.replace('*', star))))
    return stars.filter(exist).map(star => [name + path.slice(1).replace('*', star), target])
  })
}

/** The entry points and the commands of the package in `folder`. */
export function fileSurface(folder) {
  const { bin = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return new Map([
    ['package.json: exports', entryPointsOf(folder).map(([name]) => name)],
    ['package.json: bin', Object.keys(bin).filter(name => existsSync(join(folder, bin[name])))],
  ])
}
