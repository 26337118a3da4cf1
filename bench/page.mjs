// Runs in the browser, around one contender.

/** Times `work` and whatever it leaves to microtasks, and then the layout that follows. */
export async function timed(work) {
  // What the set-up left for the collector and the painter must not compete for the processor.
  window.gc()
  await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve, 60)))
  const start = performance.now()
  await work()
  const script = performance.now() - start
  document.body.getBoundingClientRect()
  return { script, withLayout: performance.now() - start }
}

export function check(what, actual, expected) {
  if (actual !== expected)
    throw Error(`Wrong result for ${what}: ${actual.slice(0, 200)} instead of ${expected.slice(0, 200)}`)
}
