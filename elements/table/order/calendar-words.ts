import { fold } from '../../shared/text.js'

/** Stands for a word that may be in a date and says nothing of it, such as a weekday. */
export const NO_MONTH = 0

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'tr', 'ru', undefined]
const FILLERS = 'st nd rd th er o of the at de del um kl uhr г r'.split(' ')

/** By each word and each way of cutting it short, its month from 1. An earlier language keeps a word. */
function wordsOf(languages: (string | undefined)[]): Map<string, number> {
  const words = new Map([...FILLERS.map((word) => [word, NO_MONTH] as const), ['mrz', 3], ['mrt', 3]])
  for (const language of languages) {
    const format = new Intl.DateTimeFormat(language, {
      weekday: 'long', day: 'numeric', month: 'long', calendar: 'gregory', timeZone: 'UTC',
    })
    // The first days of a year's months fall on every weekday.
    for (let month = 1; month <= 12; month++) {
      for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1))) {
        if (type === 'month') addWords(words, value, 3, month)
        else if (type === 'weekday') addWords(words, value, 2, NO_MONTH)
      }
    }
  }
  return words
}

function addWords(words: Map<string, number>, name: string, shortest: number, month: number): void {
  for (const word of fold(name).match(/\p{L}+/gu) ?? []) {
    for (let length = shortest; length <= word.length; length++) {
      if (!words.get(word.slice(0, length))) words.set(word.slice(0, length), month)
    }
  }
}

let english: Map<string, number> | undefined
let all: Map<string, number> | undefined

/** A folded word's month. Other languages are slow to load, and are only tried on request. */
export function monthOf(word: string, inAnyLanguage: boolean): number | undefined {
  english ??= wordsOf(['en'])
  if (english.has(word) || !inAnyLanguage) return english.get(word)
  all ??= wordsOf(LANGUAGES)
  return all.get(word)
}
