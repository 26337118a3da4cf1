import { ElkoTabs } from 'elko/elements/tabs'
import { meta } from 'elko/storybook'

export default { title: 'Elements/Tabs', ...meta(ElkoTabs) }

export const Basic = {
  args: {
    label: 'Account',
    tabs: [
      { name: 'profile', label: 'Profile' },
      { name: 'billing', label: 'Billing' },
      { name: 'audit', label: 'Audit log', disabled: true },
      { name: 'team', label: 'Team' },
    ],
    children: `<div slot="profile">Your name and picture, as others see them.</div>
<div slot="billing">The next invoice is due on the first of the month.</div>
<div slot="audit">Who changed what.</div>
<div slot="team">Four people share this account.</div>`,
  },
}

export const Vertical = { args: { ...Basic.args, orientation: 'vertical', activation: 'manual', selected: 'billing' } }

export const FromChildren = {
  args: {
    label: 'Product',
    children: `<section id="about" label="About">A kettle that holds 1.5 litres.</section>
<section id="delivery" label="Delivery">It leaves the warehouse within two days.</section>`,
  },
}
