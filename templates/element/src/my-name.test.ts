import { afterEach, expect, test } from 'vitest'
import { MyName } from './my-name.js'

afterEach(() => document.body.replaceChildren())

test('counts a click, and tells the page', () => {
  const element = document.body.appendChild(new MyName())
  const button = element.shadowRoot!.querySelector('button')!
  const heard: number[] = []
  element.addEventListener('counted', ({ detail }) => heard.push(detail))

  button.click()

  expect(button.textContent).toBe('Clicks: 1')
  expect(heard).toEqual([1])
})

test('goes back to zero on a command', () => {
  const element = document.body.appendChild(new MyName())
  element.count = 5

  element.reset()

  expect(element.getAttribute('count')).toBe('0')
})
