<script>
  let { initial } = $props()
  let current = $state.raw(initial)
  let probe
  export const update = (next) => (current = next)
</script>

<x-probe id="main" bind:this={probe} label={current.props.label} maxCount={current.props.maxCount}
  open={current.props.open} items={current.props.items} onwas-poked={(event) => current.onPoked(event.detail)}
  ><b slot="end">{current.text}</b>{current.text}</x-probe>
{#each current.rows as row (row)}<x-probe class="row" label={row}></x-probe>{/each}
<x-field value={current.value} oninput={(event) => current.onValue(event.target.value)}></x-field>
<button aria-label="Poke" onclick={() => probe.poke(7)}></button>
