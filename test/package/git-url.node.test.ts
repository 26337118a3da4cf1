import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { manifest } from '../../scripts/build/entries.mjs'
import { node, run } from '../support/processes.mjs'
import { freshCopy, projectWith } from './projects.mjs'

it('installs from a git URL, building itself on the way', () => {
  const repository = freshCopy()
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap(one => ['-c', one])
  for (const command of [['init'], ['add', '.'], ['commit', '--message', 'Everything']]) {
    run('git', [...settings, ...command], repository)
  }

  const project = projectWith(`git+${pathToFileURL(repository)}`)

  const script = 'import { observable } from "elko"; console.log(observable("works")())'
  assert.equal(node(['--input-type=module', '--eval', script], project).trim(), 'works')
  assert.ok(existsSync(join(project, 'node_modules/elko', manifest.exports['.'].types)))
})
