/** @jsxImportSource elko */
import { defineElement, type Params, prop, resource } from 'elko'
import './counter.js'

const params = { tags: prop.json<string[]>([]), since: prop.value<Date | null>(null) }

function View({ tags, since }: Params<typeof params>) {
  const loaded = resource(() => new Promise<string>((resolve) => setTimeout(resolve, 20, import.meta.env.SSR ? 'server' : 'browser')))
  return (
    <article>
      <header><slot name="title">Untitled</slot></header>
      <output>{() => tags().join('+')} {() => since()?.getUTCFullYear()} {loaded}</output>
      <x-counter count={() => tags().length} />
      <section><slot>Empty</slot></section>
    </article>
  )
}

export const Card = defineElement('x-card', { params }, View)
export const LightCard = defineElement('x-light-card', { params, shadow: false }, View)
