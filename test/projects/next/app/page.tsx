import { Counter, Tabs } from '../elements'

export default function Page() {
  return (
    <Tabs label="Product">
      <section id="about" data-label="About"><Counter count={3}>Likes</Counter></section>
      <section id="delivery" data-label="Delivery">Two days.</section>
    </Tabs>
  )
}
