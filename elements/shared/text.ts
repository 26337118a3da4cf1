/** Text as it is compared in a search: without case, or the accents of Latin, Greek and Cyrillic letters. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/[\u0300-\u036f]/g, '').normalize().toLowerCase()
}

/** A test of whether folded text holds every word of `query`. */
export function matcher(query: string): (folded: string) => boolean {
  const words = fold(query).split(/\s+/)
  return (folded) => words.every((word) => folded.includes(word))
}

export function withCount(label: string, count: number): string {
  return label.replaceAll('{count}', `${count}`)
}
