import { expect } from 'chai'
import { readStoryFile } from '../../stories/catalog/csf.js'
import { showValue } from '../../stories/catalog/show-value.js'

describe("the catalog's reading of CSF", () => {
  it('merges the annotations, keeps the written order, and leaves out what is not a story', () => {
    const [inner, outer, draw] = [() => 1, () => 2, () => 3]
    const { section, name, stories } = readStoryFile('a.stories.ts', {
      __namedExportsOrder: ['WithTwo2', 'mockData'],
      default: { title: 'Forms/Input/Date field', args: { a: 1, b: 1 }, decorators: [outer], excludeStories: /Data$/ },
      Drawn: draw,
      mockData: [],
      WithTwo2: { name: 'Two', args: { b: 2 }, decorators: inner },
    })
    expect([section, name]).to.deep.equal(['Forms / Input', 'Date field'])
    expect(stories.map((story) => [story.id, story.name, story.args, story.decorators, story.render])).to.deep.equal([
      ['forms-input-date-field--with-two-2', 'Two', { a: 1, b: 2 }, [inner, outer], undefined],
      ['forms-input-date-field--drawn', 'Drawn', { a: 1, b: 1 }, [outer], draw],
    ])
  })

  it('refuses a file with no default export', () => {
    expect(() => readStoryFile('a.stories.ts', { Basic: {} })).to.throw(/default export/)
  })
})

describe("the catalog's showing of values", () => {
  it('survives a cycle, and cannot end the script that it stands in', () => {
    const value: any = { 'a-b': '</script>' }
    value.self = value
    expect(showValue(value)).to.equal('{ "a-b": "\\u003c/script>", self: undefined /* circular */ }')
  })
})
