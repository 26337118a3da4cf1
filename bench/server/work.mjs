/** `render(indexes)` gives the markup of one <bench-badge> for each. */
export const offer = render => ({
  names: ['1,000 elements to declarative shadow DOM'],
  async run(name, size) {
    const indexes = [...Array(1000 * size).keys()]
    const start = performance.now()
    const markup = await render(indexes)
    // Engines join strings lazily, and a response needs the bytes.
    Buffer.byteLength(markup)
    const script = performance.now() - start
    const shown = [...markup.replace(/<!--.*?-->/g, '').matchAll(/shadowrootmode.*?font-weight.*?item: (\d+)</gs)].map(
      match => match[1],
    )
    if (shown.join() !== indexes.join()) throw Error(`Wrong result for ${name}`)
    return { script }
  },
})
