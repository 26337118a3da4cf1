import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { examplesOf } from './examples.mjs'
import { openWorkshop } from './workshop.mjs'

const fence = (info, ...lines) => ['```' + info, ...lines, '```', ''].join('\n')

// Each page's last example passes, or fails with a message that matches.
const cases = [
  ['passes true assertions', fence('ts', 'const a = [1] // => [1]', 'console.log({ a }) // => { a: [1] }')],
  ['waits for a late assertion', fence('ts', 'setTimeout(() => {', '  1 + 1 // => 2', '}, 100)')],
  ['puts the next html block in the page',
    fence('js', 'document.body.innerText // => "here"') + '\n' + fence('html', '<p>here</p>')],
  ['leaves out an html block that comes after prose',
    fence('js', 'document.body.innerText // => ""') + 'Prose.\n' + fence('html', '<p>here</p>')],
  ['imports a named block',
    fence('tsx file=one.tsx', 'export const one = 1') + fence('ts', 'import { one } from "./one.js"', 'one // => 1')],
  ['runs a node block with no DOM', fence('tsx node', 'typeof document // => "undefined"')],
  ['fails a false assertion', fence('ts', 'const a = [1]', 'a // => [2]'), /line 3: expected \[ 1 \]/],
  ['fails a false assertion in Node', fence('ts node', '1 // => 2'), /expected 1 to deeply equal 2/],
  ['fails an assertion that is never reached', fence('ts', 'export function f() {', '  1 // => 1', '}'), /Never/],
  ['fails an assertion that follows no statement', fence('ts', 'console.log(1)', '// => 1'), /must end/],
  ['fails a type error', fence('ts', 'export const a: string = 1'), /\(2,14\): error TS2322/],
  ['fails a type error in JavaScript', fence('js', 'document.body.nothing()'), /TS2339/],
  ['fails a throw', fence('ts', 'throw new Error("now")'), /now/],
  ['fails a throw from a timer', fence('ts', 'setTimeout(() => { throw new Error("later") })'), /later/],
  ['fails an unhandled rejection', fence('ts', 'Promise.reject(new Error("dropped"))'), /dropped/],
].map(([name, text, failure], index) => ({ name, failure, examples: examplesOf({ path: `${index}.md`, text }) }))

describe('the checker of examples', () => {
  let workshop
  before(async () => { workshop = await openWorkshop(cases.flatMap(({ examples }) => examples)) })
  after(() => workshop?.close())

  for (const { name, failure, examples } of cases) {
    it(name, () => {
      async function check() {
        workshop.typeCheck(examples.at(-1))
        await workshop.run(examples.at(-1))
      }
      return failure ? assert.rejects(check, failure) : check()
    })
  }

  it('refuses a word that it does not know in a fence', () => {
    assert.throws(() => examplesOf({ path: 'a.md', text: fence('ts skip', '1') }), /a\.md:1.*"skip"/)
  })
})
