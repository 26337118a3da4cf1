<script setup lang="ts">
import 'elko/elements/tabs'
import 'elko/elements/toasts'
</script>

<template>
  <elko-tabs orientation="vertical" @selected-changed="(event) => event.detail.toUpperCase()" />
  <elko-toasts :max="3" />
  <!-- @vue-expect-error -->
  <elko-tabs orientation="diagonal" />
  <!-- @vue-expect-error -->
  <elko-toasts :max="[]" />
</template>
