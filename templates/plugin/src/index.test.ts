import { observable } from 'elko'
import { applyBindings, cleanNode, plugins } from 'elko/bindings'
import { expect, test } from 'vitest'
import plugin from './index.js'

plugins.register(plugin)

test('follows the name until its node is cleaned', async () => {
  await plugins.use('my-name', { word: 'Hi' })
  const name = observable('Ada')
  const root = document.createElement('div')
  root.innerHTML = '<p data-bind="greet: name"></p>'

  applyBindings({ name }, root)
  expect(root.textContent).toBe('Hi, Ada!')

  name('Grace')
  expect(root.textContent).toBe('Hi, Grace!')

  cleanNode(root)
  expect(name.getSubscriptionsCount()).toBe(0)
})
