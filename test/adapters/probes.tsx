import { command, defineElement, event, formControl, onDispose, prop } from 'elko'

export const log = []

export const Probe = defineElement('x-probe', {
  params: {
    label: prop.string('default'),
    maxCount: prop.number(5),
    open: prop.boolean(),
    items: prop.json([]),
    poke: command(),
    wasPoked: event(),
  },
}, ({ label, maxCount, open, items, poke, wasPoked }) => {
  log.push(`start ${label.peek()}`)
  onDispose(() => log.push(`dispose ${label.peek()}`))
  poke.subscribe(wasPoked.send)
  return <><p>{() => JSON.stringify([label(), maxCount(), open(), items()])}</p><slot name="end" /><slot /></>
})

export const Field = defineElement('x-field', {
  params: { value: prop.string('', { notify: true }) },
  form: formControl('value'),
}, ({ value }) => <input bind:value={value} />)
