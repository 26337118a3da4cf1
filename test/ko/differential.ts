// Runs a scenario on Knockout and on elko, under a fake clock, and compares the logs.
import { expect } from 'chai'
import ours from 'elko/ko'
import knockout from 'knockout'

function markupOf(node) {
  if (node.nodeType === 3) return node.data
  if (node.nodeType === 8) return `<!--${node.data}-->`
  const attributes = [...(node.attributes ?? [])]
    .filter(({ name }) => name !== 'data-bind')
    .map(({ name, value }) => ` ${name}="${value.replace(/ko_unique_\d+/, 'unique')}"`)
  const state = ['value', 'checked', 'selected', 'selectedIndex']
    .filter((name) => /input|option|select|textarea/.test(node.localName) && name in node)
    .map((name) => ` .${name}=${node[name]}`)
  return `<${node.localName}${attributes.join('')}${state.join('')}>${[...node.childNodes].map(markupOf).join('')}</>`
}

function describeValue(_, value) {
  if (value === undefined) return '(undefined)'
  if (value instanceof Node) return markupOf(value)
  if (value instanceof Event) return `(${value.type} event)`
  if (value === globalThis) return '(window)'
  if (typeof value === 'function') return value.peek ? { observable: value.peek() } : '(function)'
  return value
}

function fakeClock() {
  const { setTimeout, clearTimeout } = globalThis
  const timers = new Map()
  let [now, lastId] = [0, 0]
  globalThis.setTimeout = (callback, delay = 0) => (timers.set(++lastId, { callback, at: now + delay }), lastId)
  globalThis.clearTimeout = (id) => timers.delete(id)
  return {
    tick(duration = 0) {
      const end = now + duration
      for (let due; (due = [...timers].filter(([, { at }]) => at <= end).sort(([, a], [, b]) => a.at - b.at)[0]);) {
        timers.delete(due[0])
        now = due[1].at
        due[1].callback()
      }
      now = end
    },
    restore: () => Object.assign(globalThis, { setTimeout, clearTimeout }),
  }
}

export function logOf(ko, scenario) {
  const log = []
  const clock = fakeClock()
  const root = document.body.appendChild(document.createElement('div'))
  const undo = [clock.restore, () => ko.tasks.resetForTesting(), () => ko.removeNode(root)]
  const note = (...values) => void log.push(JSON.stringify(values, describeValue))
  const tools = {
    root,
    note,
    tick: clock.tick,
    /** A function that notes its calls. */
    noting:
      (label, result) =>
      (...values) => (note(label, ...values), result),
    $: (selector) => root.querySelector(selector),
    spy: (target, events = ['change']) =>
      events.map((event) => target.subscribe((value) => note(event, value), null, event)),
    /** Notes what `work` returns, or what it throws. */
    tried(work) {
      try {
        note(work())
      } catch (error) {
        // WebKit has its own words for this one.
        note('threw', error.message.replace(/Can't find variable: (\w+)/, '$1 is not defined'))
      }
    },
    /** Sets a property until the scenario ends. */
    replace(object, key, value) {
      const [had, old] = [key in object, object[key]]
      undo.push(() => (had ? (object[key] = old) : delete object[key]))
      return (object[key] = value)
    },
    register(name, config) {
      ko.components.register(name, config)
      undo.push(() => ko.components.unregister(name))
    },
    bind(markup, model) {
      ko.cleanNode(root).innerHTML = markup
      ko.applyBindings(model, root)
      note(root)
    },
    /** Runs each step and notes the page after it. */
    steps(...works) {
      for (const work of works) tools.tried(() => (work(), root))
    },
    /** Writes each value and notes the page after it. */
    writes: (target, ...values) => tools.steps(...values.map((value) => () => target(value))),
    enter(element, value, type = 'change') {
      element.value = value
      ko.utils.triggerEvent(element, type)
    },
  }
  try {
    tools.replace(ko.tasks, 'scheduler', (run) => setTimeout(run, 0))
    tools.replace(ko.bindingProvider, 'instance', new ko.bindingProvider())
    scenario(ko, tools)
  } finally {
    for (const step of undo.reverse()) step()
  }
  return log
}

export function expectSameLog(scenario, oracle = knockout) {
  expectEqualLogs(logOf(oracle, scenario), logOf(ours, scenario))
}

export function expectEqualLogs(expected, actual) {
  expect(expected).to.not.be.empty
  const index = [...expected, undefined].findIndex((line, at) => line !== actual[at])
  if (index >= 0)
    throw Error(
      `Entry ${index} differs, after ${expected[index - 1]}\nKnockout: ${expected[index]}\nelko:     ${actual[index]}`,
    )
}

/** `oracle` may be another build of Knockout, such as `knockout/debug`. */
export function likeKnockout(title, scenarios, oracle = knockout) {
  describe(`${title}, as in Knockout`, () => {
    for (const [name, scenario] of Object.entries(scenarios)) it(name, () => expectSameLog(scenario, oracle))
  })
}
