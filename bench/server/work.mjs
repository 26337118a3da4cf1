/** `render(indexes)` gives some markup for each index, which `pattern` finds there. */
const offerOne = (name, pattern) => render => ({
  names: [name],
  async run(_, { size }) {
    const indexes = [...Array(1000 * size).keys()]
    const start = performance.now()
    const markup = await render(indexes)
    // Engines join strings lazily, and a response needs the bytes.
    Buffer.byteLength(markup)
    const script = performance.now() - start
    const shown = [...markup.replace(/<!--.*?-->/g, '').matchAll(pattern)].map(match => match[1])
    if (shown.join() !== indexes.join()) throw Error(`Wrong result for ${name}`)
    return { script }
  },
})

export const offer = offerOne('1,000 elements to declarative shadow DOM', /shadowrootmode.*?font-weight.*?item: (\d+)</gs)

export const offerRows = offerOne(
  '1,000 rows of a table',
  /<tr class="(?:even|odd)"><td class="id">(\d+)<\/td><td class="label"><a href="\/rows\/\1">row &amp; \1<\/a>/g,
)
