import { expect } from 'chai'
import { MEMBER_NAMES } from './members.js'

/** Tried one by one too, in case one fault covers for another. */
const LIKELY = [
  'action', 'children', 'content', 'firstChild', 'hidden', 'id', 'isConnected', 'length', 'localName', 'name',
  'nextSibling', 'nodeType', 'parentNode', 'remove', 'slot', 'style', 'submit', 'title', 'value',
]

export const fieldsMarkup = (names) => names.map((name) => `<input type="hidden" name="${name}">`).join('')

export function addFields(form, names) {
  form.insertAdjacentHTML('beforeend', fieldsMarkup(names))
  return form
}

/** Calls a method of `node`, whatever fields it has. */
export const call = (node, method, ...values) => Object.getPrototypeOf(node)[method].apply(node, values)

/** Gives `scenario` the names that hide a form's members. It must return what it does for as many harmless ones. */
export function itIgnoresFieldNames(title, scenario, moreNames = []) {
  const all = [...new Set([...MEMBER_NAMES, ...moreNames])]
  const outcome = async (names) => JSON.stringify(await scenario(names)).replace(/<input type=\\"hidden[^>]*>/g, '_')

  it(title, async () => {
    const expected = await outcome(['harmless'])
    const attempt = (names) => outcome(names).catch(String)
    const areAllHarmless = (await attempt(all)) === (await outcome(all.map((_, index) => `harmless${index}`)))
    const faults = []
    for (const name of areAllHarmless ? LIKELY : all) {
      const actual = await attempt([name])
      if (actual !== expected) faults.push(`${name}: ${actual.slice(0, 120)}`)
    }
    expect(faults.slice(0, 10)).to.deep.equal([])
    expect(areAllHarmless, 'with all names at once').to.equal(true)
  })
}
