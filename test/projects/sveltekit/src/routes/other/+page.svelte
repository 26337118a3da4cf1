<script>
  import { json } from '$lib/json.js'

  let stars = $state(1)
</script>

<x-rating id="other" label="Other" {stars} tags={json(['x', 'y'])} onrated={(event) => (stars = event.detail)}></x-rating>
