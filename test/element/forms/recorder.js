// Runs in the page. `snapshot()` gives the state of the first form, and the events since the last call.
const idOf = (node) => node?.closest?.('[id]')?.id
const form = document.forms[0]
let heard = []
const hear = (event) => heard.push(`${event.type} ${idOf(event.target)}${event.isComposing ? ' composing' : ''}`)
for (const type of ['input', 'change', 'reset', 'click']) document.addEventListener(type, hear)
for (const control of document.querySelectorAll('[name]')) {
  for (const type of ['focus', 'blur', 'invalid']) control.addEventListener(type, hear)
}
document.addEventListener('submit', (event) => {
  event.preventDefault()
  heard.push(`submit ${idOf(event.submitter)} ${event.submitter?.formAction.split('/').pop().replace(/\d+\.html/, '')} ${new URLSearchParams(new FormData(event.target, event.submitter))}`)
})
window.snapshot = () => ({
  events: heard.splice(0),
  data: `${new URLSearchParams(new FormData(form))}`,
  focus: idOf(document.activeElement),
  validity: [...document.querySelectorAll('[name][id]:not([id^=b])')].map((control) => {
    const flags = Object.keys(ValidityState.prototype).filter((flag) => control.validity[flag])
    return control.matches(':disabled') ? 'disabled' : `${flags} ${control.validationMessage} ${control.matches(':invalid')}`
  }),
})
