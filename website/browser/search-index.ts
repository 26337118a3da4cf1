import MiniSearch from 'minisearch'

/** The text under one heading. */
export interface Passage {
  /** From the site's root. */
  address: string
  page: string
  heading: string
  text: string
}

export interface Match extends Passage {
  /** What was found: all that was typed, or else words that start like its words or are spelled nearly so. */
  terms: string[]
}

const MAX_MATCHES = 12
const MAX_QUERY_LENGTH = 200
/** So that `bind:value` finds itself before every page that has both words. */
const PHRASE_BOOST = 10

export function createSearch(passages: Passage[]): (query: string) => Match[] {
  const index = new MiniSearch<Passage & { id: number }>({
    fields: ['page', 'heading', 'text'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      boost: { heading: 4, page: 2 },
      combineWith: 'AND',
      prefix: true,
      fuzzy: (term) => (term.length > 4 ? 1 : false),
    },
  })
  index.addAll(passages.map((passage, id) => ({ ...passage, id })))
  const texts = passages.map(({ heading, text }) => `${heading} ${text}`.toLowerCase())

  return (query) => {
    const phrase = query.slice(0, MAX_QUERY_LENGTH).trim().toLowerCase()
    const boostDocument = (id: number): number => (texts[id].includes(phrase) ? PHRASE_BOOST : 1)
    return index.search(phrase, { boostDocument }).slice(0, MAX_MATCHES).map(({ id, terms }) =>
      ({ ...passages[id], terms: passages[id].text.toLowerCase().includes(phrase) ? [phrase] : terms }))
  }
}
