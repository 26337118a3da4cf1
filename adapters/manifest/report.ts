import type TS from 'typescript'
import { pathFrom } from './paths.js'

export interface Place {
  file: string
  line: number
}

export function placeOf(node: TS.Node, position = node.getStart()): Place {
  const source = node.getSourceFile()
  return { file: source.fileName, line: source.getLineAndCharacterOfPosition(position).line + 1 }
}

export function placeIn(file: string, text: string, position: number): Place {
  return { file, line: text.slice(0, position).split(/\r\n?|\n/).length }
}

export function showPlace({ file, line }: Place): string {
  return `${pathFrom('.', file)}:${line}`
}

/** What could not be read. An error fails the command, and a warning does not. */
export class Report {
  readonly lines = new Set<string>()
  hasErrors = false

  error(place: Place, message: string): void {
    this.hasErrors = true
    this.lines.add(`${showPlace(place)}: ${message}`)
  }

  warn(place: Place, message: string): void {
    this.lines.add(`${showPlace(place)}: warning: ${message}`)
  }

  /** `cause` is the expression that only running the code would settle. It may be far from the definition. */
  unreadable(at: TS.Node, what: string, cause: TS.Node): void {
    const [place, origin] = [placeOf(at), placeOf(cause)]
    const code = cause.getText().replace(/\s+/g, ' ').replace(/(?<=^.{60}).+/, '…')
    const where = showPlace(origin) === showPlace(place) ? '' : ` (${showPlace(origin)})`
    this.error(place, `cannot read ${what}: \`${code}\`${where} is not a constant that can be followed`)
  }
}
