import { likeKnockout } from './differential.js'

const numbers = (from, count) => Array.from({ length: count }, (_, index) => from + index)

/** One item moves, far behind many that are replaced. */
const BEFORE = [...numbers(0, 30), 'moves', 'stays', 'too']
const AFTER = ['stays', 'too', 'moves', ...numbers(100, 30)]

likeKnockout('lists', {
  'place and remove rows whose content is replaced by the same change'(ko, { bind, writes }) {
    for (const list of ['items', 'items().slice()']) {
      const items = ko.observableArray(['a', 'b'])
      const size = ko.computed(() => items().length)
      const row = '<!-- ko with: $root.size --><!-- ko text: $index() + $parent --><!-- /ko --><!-- /ko -->'
      bind(`<p data-bind="foreach: ${list}">${row}</p>`, { items, size })
      writes(items, ['c', 'a', 'b'], ['a', 'b'], ['b', 'd', 'a'], ['a'])
    }
  },
  'render a moved row anew among many changes, unless dontLimitMoves is set'(ko, { note, root }) {
    for (const options of [undefined, { dontLimitMoves: true }]) {
      for (const lists of [[BEFORE, AFTER], [AFTER, BEFORE], [BEFORE.toReversed(), AFTER.toReversed()]]) {
        const render = (item) => (typeof item === 'string' && note(item), [new Text(`${item} `)])
        ko.cleanNode(root).replaceChildren()
        for (const list of lists) ko.utils.setDomNodeChildrenFromArrayMapping(root, list, render, options)
        note(root)
      }
    }
  },
  'follow an edit script'(ko, { note, root }) {
    const render = (item) => (note('rendered', item), [new Text(item)])
    const show = (items, edits) => {
      ko.utils.setDomNodeChildrenFromArrayMapping(root, items, render, {}, null, edits)
      note(root)
    }
    show([1, 2])
    show([1, 2], [{ status: 'deleted', value: 1, index: 0 }, { status: 'added', value: 1, index: 0 }])
    show([2, 1, 3], ko.utils.compareArrays([1, 2], [2, 1, 3]))
    show([3, 2], ko.utils.compareArrays([2, 1, 3], [3, 2], { sparse: true }))
  },
})
