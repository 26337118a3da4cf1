import { ElkoCombobox } from 'elko/elements/combobox'
import { meta } from 'elko/storybook'

export default { title: 'Elements/Combobox', ...meta(ElkoCombobox) }

const options = [
  { value: 'ar', label: 'Argentina' },
  { value: 'au', label: 'Australia' },
  { value: 'at', label: 'Austria' },
  { value: 'br', label: 'Brazil' },
  { value: 'ci', label: 'Côte d’Ivoire' },
  { value: 'eg', label: 'Egypt', disabled: true },
  { value: 'jp', label: 'Japan' },
  { value: 'nz', label: 'New Zealand' },
  { value: 'se', label: 'Sweden' },
]

async function loadOptions(query: string) {
  // Shorter queries are slower, so answers come back out of order.
  await new Promise((resolve) => setTimeout(resolve, 900 / (query.length + 1)))
  return options.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()))
}

export const Basic = { args: { label: 'Country', placeholder: 'Type to search', options } }

export const Async = { args: { label: 'Country', placeholder: 'Type to search', loadOptions } }

export const CustomValue = {
  args: { label: 'Tag', options: ['bug', 'docs', 'feature'], value: 'docs', allowCustom: true },
}
