import { command, defineElement } from 'elko'

defineElement('app-faulty', { params: { search: command<string>() } }, () => {
  throw Error('it throws on purpose')
})
