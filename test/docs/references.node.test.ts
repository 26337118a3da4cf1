import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { manifest } from '../../scripts/build/entries.mjs'
import { root } from '../../scripts/root.mjs'
import { prose } from '../support/markdown.mjs'
import { pages } from './pages.mjs'

const captures = (text, pattern) => [...text.matchAll(pattern)].map(match => match[1] ?? match[2])

// The anchors that GitHub gives to headings.
const anchorsIn = file => captures(prose(readFileSync(file, 'utf8')), /^#+ +(.*)/gm)
  .map(heading => heading.trim().toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'))

function brokenLinks({ path, text }) {
  return captures(prose(text).replace(/`[^`\n]*`/g, ''), /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm).filter(link => {
    if (/^[a-z]+:/.test(link)) return false
    const [target, anchor] = decodeURI(link).split('#')
    const file = target ? join(root, dirname(path), target) : join(root, path)
    return !existsSync(file) || (anchor && file.endsWith('.md') && !anchorsIn(file).includes(anchor))
  })
}

// The tutorial's reader works in a project that `elko create` wrote.
const starter = JSON.parse(readFileSync(join(root, 'templates/element/package.json'), 'utf8'))

function missingScripts({ path, text }) {
  const { scripts } = path === 'docs/tutorial.md' ? starter : manifest
  return captures(text, /\bnpm run (?:-\S+ )*(\w[\w:-]*)/g).filter(name => !Object.hasOwn(scripts, name))
}

describe('references in the docs', () => {
  for (const page of pages) {
    it(`${page.path} links to files and headings that exist`, () => assert.deepEqual(brokenLinks(page), []))
    it(`${page.path} names npm scripts that exist`, () => assert.deepEqual(missingScripts(page), []))
  }

  it('are reported when they lead nowhere', () => {
    const text = '[a](gone.md) [b](contributing.md#gone) [c](contributing.md#commands) `npm run gone`, npm run lint'
    assert.deepEqual(brokenLinks({ path: 'docs/page.md', text }), ['gone.md', 'contributing.md#gone'])
    assert.deepEqual(missingScripts({ text }), ['gone'])
  })
})
