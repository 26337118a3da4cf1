import { container } from './dom.js'

/** The window of a new frame, once it has loaded `path`. */
export async function frameAt(path) {
  const frame = Object.assign(document.createElement('iframe'), { src: path })
  await new Promise((resolve) => (container().appendChild(frame).onload = resolve))
  return frame.contentWindow
}

/** The window of a new frame that has imported its own copy of elko, as `elko`. Its document can be written to. */
export async function frameWithElko(module = './frame-elko.ts') {
  const frame = container().appendChild(document.createElement('iframe'))
  const loaded = new Promise((resolve) => (frame.onload = resolve))
  frame.srcdoc = `<script type="module" src="${new URL(module, import.meta.url)}"></script>`
  await loaded
  return frame.contentWindow
}
