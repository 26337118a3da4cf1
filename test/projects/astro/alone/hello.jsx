import { defineElement, observable } from 'elko'

export default defineElement('x-hello', {}, () => {
  const clicks = observable(0)
  return <button onClick={() => clicks(clicks() + 1)}>Hello {clicks}</button>
})
