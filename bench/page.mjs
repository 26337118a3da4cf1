/*
 * Runs in the browser, around one contender. A workload is an async generator that plays one round: it sets the page up,
 * yields what is to be timed, and checks the result. It yields an element to click, or a function for the button to call.
 */
const button = Object.assign(document.createElement('button'), { textContent: 'Run' })
document.body.prepend(button)

let [round, times, start, isClickDue] = []

// After a real click the browser runs the microtasks of each listener before the next, so these two enclose them all.
addEventListener('click', () => (start = performance.now()), true)
addEventListener('click', () => {
  times.script += performance.now() - start
  document.body.getBoundingClientRect()
  times.withLayout += performance.now() - start
  isClickDue = false
})

const painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))

/** `hold(count)` shows that many things and keeps them, for the heap. */
export function offerWorkloads(workloads, hold) {
  window.bench = {
    names: Object.keys(workloads),
    hold,
    begin(name, options) {
      round = workloads[name](options)
      times = { script: 0, withLayout: 0 }
    },
    /** Gives the `point` to click next, or the round's `times` once it is over. */
    async next({ collects }) {
      if (isClickDue) throw Error('The click did not reach the window.')
      const { value: step, done } = await round.next()
      if (done) return { times }
      button.onclick = typeof step === 'function' ? () => void step() : null
      if (collects) window.gc()
      await painted()
      isClickDue = true
      const { x, y, width, height } = (button.onclick ? button : step).getBoundingClientRect()
      return { point: [x + width / 2, y + height / 2] }
    },
  }
}

export function check(what, actual, expected) {
  if (actual !== expected)
    throw Error(`Wrong result for ${what}: ${actual.slice(0, 200)} instead of ${expected.slice(0, 200)}`)
}
