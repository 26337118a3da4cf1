<script setup>
const label = '<i>"Tea" &amp; cake</i>'
const stars = ref(3)
const tags = shallowRef(['a', 'b'])
onMounted(() => { window.isHydrated = true })

function rate(event) {
  stars.value = event.detail
  tags.value = [...tags.value, 'c']
}
</script>

<template>
  <main>
    <x-rating id="rating" :stars="stars" :label="label" :tags="json(tags)" @rated="rate">
      <p>Rated {{ stars }}</p>
      <small slot="note">Note {{ stars }}</small>
    </x-rating>
    <x-badge id="badge" :stars="stars" />
    <NuxtLink to="/other">Other</NuxtLink>
  </main>
</template>
