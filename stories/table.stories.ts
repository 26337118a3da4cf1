import { h } from 'elko'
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

export const Links = {
  args: {
    ...Basic.args,
    columns: [
      { ...columns[0], render: (name: string) => h('a', { href: `mailto:${name.split(' ')[0]}@example.com` }, name) },
      { key: 'note', label: 'Note', sortable: false, render: () => h('input', { 'aria-label': 'Note', size: 10 }) },
      ...columns.slice(1),
    ],
    rows: customers(300),
    singleTabStop: true,
  },
}

export const AsPeopleWrite = {
  name: 'Numbers and dates in text',
  args: {
    label: 'Shipments',
    columns: [
      { key: 'to.street', label: 'Street', width: '2fr' },
      { key: 'sent', label: 'Sent' },
      { key: 'weight', label: 'Weight', align: 'end' },
      { key: 'balance', label: 'Balance', align: 'end' },
    ],
    rows: [
      { to: { street: 'Große Straße 4' }, sent: '3 Feb 2025', weight: '1.2 kg', balance: '$1,200.00' },
      { to: { street: 'St John’s Road 12' }, sent: '28 Dec 2024', weight: '950 g', balance: '($85.50)' },
      { to: { street: 'Østergade 7' }, sent: '14 Apr 2025', weight: '12 kg', balance: 'n/a' },
      { to: { street: 'Rue du Cœur 9' }, sent: '9 Jan 2025', weight: '3 lb', balance: '$950.00' },
    ],
    sortBy: 'balance',
    filterable: true,
  },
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
