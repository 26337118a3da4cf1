// The first script in the frame. It runs before the user's HTML is parsed.
import type { FrameInput } from '../protocol.js'
import { installGuard } from './guard.js'
import { installModules, runFile } from './modules.js'
import { later, sendStarted } from './outbox.js'
import { reportFailedStart, startReporting } from './reporting.js'
import { stayOnPage } from './staying.js'

const inputScript = document.currentScript!.previousElementSibling!
const input = JSON.parse(inputScript.textContent) as FrameInput
inputScript.remove()

startReporting()
installGuard()
installModules(input)

addEventListener('DOMContentLoaded', async () => {
  stayOnPage()
  await runFile(input.files[0].name).catch(reportFailedStart)
  later(sendStarted)
})
