import { expect } from 'chai'
import { each, isWritableObservable, observable, observableArray, render, show } from 'elko'
import fc from 'fast-check'
import { container, mounted } from '../support/dom.js'

function longestRise(values) {
  const lengths = []
  for (const value of values) lengths.push(1 + Math.max(0, ...lengths.filter((_, index) => values[index] < value)))
  return Math.max(0, ...lengths)
}

describe('each', () => {
  it('matches a fresh render after random edits, with equal items and rows of any size', () => {
    const open = observable(true)
    const shapes = [
      () => null,
      (n, index) => <b>{n}:{index}</b>,
      (n) => <>{n}<i /><u /></>,
      (n, index) => show(open, () => [n, index]),
      (n) => each(() => (open() ? [n, n] : []), (m) => <s>{m}</s>),
    ]
    const view = (list) => ['[', each(list, (n, index) => shapes[n % 5](n, index), { fallback: () => <hr /> }), ']']
    const edits = fc.array(fc.tuple(fc.array(fc.nat(9), { maxLength: 10 }), fc.boolean()), { maxLength: 8 })
    const root = container()
    fc.assert(fc.property(edits, (steps) => {
      const list = observable([])
      const dispose = render(view(list), root)
      for (const [items, isOpen] of steps) {
        list(items)
        open(isOpen)
        const fresh = document.createElement('div')
        const disposeFresh = render(view(items), fresh)
        expect(root.innerHTML).to.equal(fresh.innerHTML)
        disposeFresh()
      }
      dispose()
      expect([root.childNodes.length, open.getSubscriptionsCount()]).to.deep.equal([0, 0])
    }), { seed: 3, numRuns: 300 })
  })

  it('keeps each row’s node and moves as few as it can', () => {
    const order = fc.shuffledSubarray([...Array(12).keys()])
    const list = observable([])
    const root = mounted(<ul>{each(list, (n) => <li>{n}</li>)}</ul>).firstChild
    const observer = new MutationObserver(() => {})
    observer.observe(root, { childList: true })
    fc.assert(fc.property(order, order, (before, after) => {
      list(before)
      const nodes = [...root.children]
      observer.takeRecords()
      list(after)
      const origins = after.map((n) => before.indexOf(n))
      const kept = origins.filter((origin) => origin >= 0)
      const moved = observer.takeRecords().flatMap((change) => [...change.addedNodes]).filter((node) => nodes.includes(node))
      expect([...root.children].map((node) => nodes.indexOf(node))).to.deep.equal(origins)
      expect(moved).to.have.length(kept.length - longestRise(kept))
    }), { seed: 4, numRuns: 300 })
  })

  it('exchanges pairs of rows of any size with one move each, and keeps the focus', () => {
    const list = observable([1, 2, 3, 4, 5, 6, 7])
    const root = mounted(<p>{each(list, (n) => n % 3 ? <input value={n} /> : <><b>{n}</b><i>{n}</i></>)}</p>).firstChild
    const [before, observer] = [[...root.children], new MutationObserver(() => {})]
    const focused = root.querySelector('input')
    focused.focus()
    observer.observe(root, { childList: true })
    list([7, 2, 5, 4, 3, 6, 1])
    const moved = observer.takeRecords().flatMap((change) => [...change.addedNodes]).filter((node) => before.includes(node))
    const shown = (nodes) => nodes.map((node) => node.value ?? node.textContent).join('')
    expect([shown([...root.children]), shown(moved)]).to.deep.equal(['725433661', '71533'])
    expect(root.getRootNode().activeElement).to.equal(focused)
    list([1, 2, 3])
    expect([...root.children]).to.deep.equal(before.slice(0, 4))
  })

  it('with a key, updates a row from a fresh object, with item and index together', () => {
    const [list, seen] = [observable([{ id: 1, name: 'a' }, { id: 2, name: 'b' }]), []]
    let first
    const row = (item, index) => {
      first ??= [item, index]
      return <p>{() => (seen.push(item().name + index()), item().name)}</p>
    }
    const root = mounted(each(list, row, { key: (item) => item.id }))
    const nodes = [...root.children]
    list([{ id: 2, name: 'B' }, { id: 1, name: 'A' }])
    expect([...root.children]).to.deep.equal(nodes.reverse())
    expect(seen).to.deep.equal(['a0', 'b1', 'B0', 'A1'])
    expect(first.map(isWritableObservable)).to.deep.equal([false, false])
    expect(() => first[1](5)).to.throw(/index is read-only/)
  })

  it('keeps the focus and the selection of a row that moves, in a shadow root too', () => {
    const list = observableArray(['a', 'b', 'c'])
    const shadow = container().attachShadow({ mode: 'open' })
    render(each(list, (name) => <input value={name + name} />), shadow)
    const input = shadow.firstElementChild
    input.focus()
    input.setSelectionRange(1, 2)
    list(['b', 'c', 'a'])
    expect([shadow.activeElement, shadow.lastElementChild]).to.deep.equal([input, input])
    expect(input.selectionStart).to.equal(1)
  })

  it('does not rebuild for what a row reads, and follows edits in place', () => {
    const [list, other] = [observableArray([1]), observable(0)]
    let builds = 0
    const root = mounted(each(list, (n) => (builds++, other(), n)))
    other(1)
    list.push(2)
    expect([root.textContent, builds]).to.deep.equal(['12', 2])
  })

  it('survives a row that throws, and one that edits the list', () => {
    const list = observableArray(['1'])
    const root = mounted(each(list, (text) => (text === '3' && list.push('4'), <b>{JSON.parse(text)}</b>)))
    expect(() => list(['x', '1', '2'])).to.throw(SyntaxError)
    expect(root.textContent).to.equal('12')
    list(['2', 'x', '3'])
    expect(root.textContent).to.equal('234')
  })

  it('names a list that is none', () => {
    expect(() => mounted(each(5, () => null))).to.throw(/each needs an array/)
  })
})
