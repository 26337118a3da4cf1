/** From this script's address, so that the catalog works under any path. */
export function urlOf(path: string): string {
  return new URL(path, import.meta.url).href
}
