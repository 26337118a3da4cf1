// A surface is a Map from a subject, such as `elko: values`, to its names. The record holds one as text.
import { readFileSync, writeFileSync } from 'node:fs'

const RECORD = new URL('../released.txt', import.meta.url)
const HEADING = '# What has been released, and must stay. Add to it with `node test/package/released/extend.mjs`.'

/** Internal names are shortened by the production build, and differ from one version to the next. */
export const isPublic = name => name === '_destroy' || !/^(\$_|_[a-z]|__@|__#|#)/.test(name)

export function readRecord() {
  const blocks = readFileSync(RECORD, 'utf8').trim().split(/\r?\n(?=\S)/).filter(block => !block.startsWith('#'))
  return new Map(blocks.map(block => {
    const [subject, ...lines] = block.split(/\r?\n/)
    return [subject, lines.join(' ').match(/\S+/g) ?? []]
  }))
}

export function writeRecord(surface) {
  const blocks = [...surface.keys()].sort().map(subject => {
    const lines = [...new Set(surface.get(subject))].sort().join(' ').match(/\S.{0,116}(?= |$)/g) ?? []
    return [subject, ...lines].join('\n  ')
  })
  writeFileSync(RECORD, [HEADING, ...blocks, ''].join('\n'))
}

/** A line for each thing in `record` that `surface` lacks. */
export function missingFrom(surface, record) {
  return [...record].flatMap(([subject, names]) => {
    const present = new Set(surface.get(subject))
    return names.filter(name => !present.has(name)).map(name => `${subject}: ${name}`)
  })
}
