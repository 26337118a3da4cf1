import { command, event, prop } from 'elko'

export const params = {
  /** The document's address. Only one from the page's own origin can be printed. */
  src: prop.string(''),
  /** The document as HTML, in place of `src`. Its scripts do not run. */
  srcdoc: prop.string(''),
  /** The accessible name of the frame. */
  label: prop.string('Document'),
  /** Shown while there is no document. */
  emptyLabel: prop.string('No document'),
  /** How long `print` waits for the document to load, in milliseconds. 0 sets no limit. */
  timeout: prop.number(30_000),
  /** Opens the browser's print dialog for the present document, as soon as it has loaded. */
  print: command(),
  /** A document has loaded. */
  loaded: event(),
  /** The document was handed to the print dialog. Browsers do not tell whether the user went on to print. */
  printed: event(),
  /** The document could not be printed. Unless this is cancelled, the error is logged too. */
  printFailed: event<Error>({ cancelable: true }),
}
