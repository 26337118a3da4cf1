import { command, consume, defineElement, effect, observable, onDispose } from 'elko'
import { userContext } from './contract.js'

defineElement('app-clock', { params: { search: command<string>() } }, ({ search }) => {
  const [now, query] = [observable(new Date()), observable('')]
  effect(() => {
    const timer = setInterval(() => now(new Date()), 1000)
    onDispose(() => clearInterval(timer))
  })
  search.subscribe((text) => query(text))
  return (
    <>
      <h2>Clock of {consume(userContext)}</h2>
      <p><time>{() => now().toLocaleTimeString()}</time></p>
      <p>{() => query() && `A clock knows nothing of “${query()}”.`}</p>
    </>
  )
})
