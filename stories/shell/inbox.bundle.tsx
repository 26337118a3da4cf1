import { command, consume, defineElement, each, observable } from 'elko'
import { userContext } from './contract.js'

const SUBJECTS = ['Lunch on Friday', 'Quarterly report', 'Report a fault']

defineElement('app-inbox', { params: { search: command<string>() } }, ({ search }) => {
  const query = observable('')
  search.subscribe((text) => query(text.toLowerCase()))
  const found = (): string[] => SUBJECTS.filter((subject) => subject.toLowerCase().includes(query()))
  return (
    <>
      <h2>Inbox of {consume(userContext)}</h2>
      <ul>{each(found, (subject) => <li>{subject}</li>, { fallback: <li>No messages</li> })}</ul>
    </>
  )
})
