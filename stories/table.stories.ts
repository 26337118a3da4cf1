import { ElkoTable } from 'elko/elements/table'
import { meta } from 'elko/storybook'

export default { title: 'Elements/Table', ...meta(ElkoTable) }

const columns = [
  { key: 'name', label: 'Name', width: '2fr' },
  { key: 'city', label: 'City' },
  { key: 'plan', label: 'Plan' },
  { key: 'seats', label: 'Seats' },
]

const FIRST = ['Amara', 'Björn', 'Chloé', 'Dev', 'Emeka', 'Farah', 'Goro', 'Hana', 'Iván', 'Jun', 'Kofi']
const LAST = ['Okafor', 'Lind', 'Moreau', 'Rao', 'Haddad', 'Sato', 'Novak', 'Reyes', 'Park']
const CITIES = ['Lagos', 'Malmö', 'Lyon', 'Pune', 'Beirut', 'Osaka', 'São Paulo']
const PLANS = ['Free', 'Team', 'Business']

const customers = (length: number) => Array.from({ length }, (_, index) => ({
  id: index + 1,
  name: `${FIRST[index % FIRST.length]} ${LAST[index % LAST.length]}`,
  city: CITIES[index % CITIES.length],
  plan: PLANS[index % PLANS.length],
  seats: 1 + (index * 37) % 240,
}))

export const Basic = { args: { label: 'Customers', columns, rows: customers(6) } }

export const Selection = {
  args: { ...Basic.args, rows: customers(40), filterable: true, selectionMode: 'multiple', selected: [2, 3] },
}

export const ManyRows = {
  name: '100,000 rows',
  args: {
    label: 'Customers',
    columns: [{ key: 'id', label: 'No.', width: '6em' }, ...columns],
    rows: customers(100_000),
    filterable: true,
  },
}

export const Empty = { args: { ...Basic.args, rows: [], emptyLabel: 'No customers yet' } }
