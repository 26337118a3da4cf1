import MiniSearch from 'minisearch'

/** The text under one heading. */
export interface Passage {
  /** From the site's root. */
  address: string
  page: string
  heading: string
  text: string
  /** The names and terms that it explains, where other passages only use them. */
  introduces: string
}

export interface Match extends Passage {
  /** What was found: all that was typed, or else words that start like its words or are spelled nearly so. */
  terms: string[]
}

const MAX_MATCHES = 12
const MAX_QUERY_LENGTH = 200
/** So that `bind:value` finds itself before every page that has both words. */
const PHRASE_BOOST = 10
/** The first pages teach what the last ones assume, so the first passage counts this much more than the last. */
const EARLY_BOOST = 2
/** What readers type, where the docs use whole words. */
const ABBREVIATIONS = new Map([
  ['ssr', 'server rendering'], ['hmr', 'hot replacement'], ['csp', 'content security policy'],
])

/** `passages` are in reading order. */
export function createSearch(passages: Passage[]): (query: string) => Match[] {
  const index = new MiniSearch<Passage & { id: number }>({
    fields: ['page', 'heading', 'introduces', 'text'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      boost: { heading: 4, introduces: 4, page: 3 },
      combineWith: 'AND',
      prefix: true,
      fuzzy: (term) => (term.length > 4 ? 1 : false),
    },
  })
  index.addAll(passages.map((passage, id) => ({ ...passage, id })))
  const texts = passages.map(({ page, heading, text }) => `${heading || page} ${text}`.toLowerCase())

  return (query) => {
    const typed = query.slice(0, MAX_QUERY_LENGTH).trim().toLowerCase()
    const phrase = ABBREVIATIONS.get(typed) ?? typed
    const boostDocument = (id: number): number =>
      (texts[id].includes(phrase) ? PHRASE_BOOST : 1) * EARLY_BOOST ** (1 - id / passages.length)
    return index.search(phrase, { boostDocument }).slice(0, MAX_MATCHES).map(({ id, terms }) =>
      ({ ...passages[id], terms: passages[id].text.toLowerCase().includes(phrase) ? [phrase] : terms }))
  }
}
