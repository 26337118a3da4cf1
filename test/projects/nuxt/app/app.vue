<script setup>
useHead({ link: [{ rel: 'icon', href: 'data:,' }] })
</script>

<template><NuxtPage /></template>
