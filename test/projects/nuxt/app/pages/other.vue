<script setup>
const stars = ref(1)
</script>

<template>
  <x-rating id="other" label="Other" :stars="stars" :tags="json(['x', 'y'])" @rated="stars = $event.detail" />
</template>
