// A form or a link that led away would leave an empty result, so the console says what it would have done.
import { say } from './reporting.js'

function onSubmit(event: SubmitEvent): void {
  const form = event.target
  if (event.defaultPrevented || !(form instanceof HTMLFormElement)) return
  if ((event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method')) === 'dialog') return
  event.preventDefault()
  say('log', 'The form would send', new FormData(form, event.submitter))
}

function onClick(event: MouseEvent): void {
  const address = event.composedPath().find((node) => node instanceof HTMLAnchorElement)?.getAttribute('href')
  if (event.defaultPrevented || typeof address !== 'string' || address.startsWith('#')) return
  event.preventDefault()
  say('log', 'The link would open', address)
}

export function stayOnPage(): void {
  addEventListener('submit', onSubmit)
  addEventListener('click', onClick)
}
