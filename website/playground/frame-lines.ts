// The program can post anything at all, so nothing in a message is believed until it has been checked.
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { LINES_BEFORE_HTML } from './frame-document.js'
import { HTML_FILE, type Place } from './program.js'
import { type Compiled, type Level, LEVELS, MAX_LINE_LENGTH, MAX_LINES_IN_MESSAGE, type Problem } from './protocol.js'

export interface Line extends Problem {
  level: Level
}

const membersOf = (value: unknown): Record<string, unknown> => Object(value)
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

/** Returns a function that gives the lines in a message, with their places in the user's source. */
export function lineReader({ files }: Compiled): (message: unknown) => Line[] {
  const maps = new Map<unknown, TraceMap>(files.map(({ name, sourceMap }) => [name, new TraceMap(sourceMap)]))

  function sourcePlace(place: unknown): Place | undefined {
    const { file, line, column } = membersOf(place)
    if (typeof file !== 'string' || !isCount(line) || !isCount(column) || !line) return
    if (file === HTML_FILE) return line > LINES_BEFORE_HTML ? { file, line: line - LINES_BEFORE_HTML } : undefined
    const map = maps.get(file)
    if (!map) return
    const position = { line, column: Math.max(column - 1, 0) }
    const found = originalPositionFor(map, position).line
      ?? originalPositionFor(map, { ...position, bias: LEAST_UPPER_BOUND }).line
    return found ? { file, line: found } : undefined
  }

  function readLine(line: unknown): Line | [] {
    const { level, text, place } = membersOf(line)
    const known = LEVELS.find((each) => each === level)
    if (!known || typeof text !== 'string') return []
    return { level: known, text: text.slice(0, MAX_LINE_LENGTH), place: sourcePlace(place) }
  }

  return (message) => {
    const { lines } = membersOf(message)
    return Array.isArray(lines) ? lines.slice(0, MAX_LINES_IN_MESSAGE).flatMap(readLine) : []
  }
}
