// The first script in the frame. It runs before the user's HTML is parsed.
import { moduleName, stemOf } from '../program.js'
import type { FrameInput } from '../protocol.js'
import { installGuard } from './guard.js'
import { addScript, installModules } from './modules.js'
import { later, sendStarted } from './outbox.js'
import { startReporting } from './reporting.js'
import { stayOnPage } from './staying.js'

const inputScript = document.currentScript!.previousElementSibling!
const input = JSON.parse(inputScript.textContent) as FrameInput
inputScript.remove()

startReporting()
installGuard()
installModules(input)

addEventListener('DOMContentLoaded', () => {
  const entry = moduleName(stemOf(input.files[0].name))
  const started = (): void => void later(sendStarted)
  stayOnPage()
  // A script element reports an error with its line, even one that has no stack. The import tells when it is over.
  addScript('module', `import ${JSON.stringify(entry)}`)
  import(entry).then(started, started)
})
