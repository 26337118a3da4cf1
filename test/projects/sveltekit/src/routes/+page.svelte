<script>
  import { onMount } from 'svelte'
  import { json } from '$lib/json.js'

  const label = '<i>"Tea" &amp; cake</i>'
  let stars = $state(3)
  let tags = $state.raw(['a', 'b'])
  onMount(() => { window.isHydrated = true })
</script>

<x-rating id="rating" {stars} {label} tags={json(tags)} onrated={(event) => { stars = event.detail; tags = [...tags, 'c'] }}>
  <p>Rated {stars}</p>
  <small slot="note">Note {stars}</small>
</x-rating>
<x-badge id="badge" {stars}></x-badge>
<a href="/other">Other</a>
