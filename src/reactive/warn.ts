export function warn(message: string): void {
  console.warn(`elko: ${message}`)
}
