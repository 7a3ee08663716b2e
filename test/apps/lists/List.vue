<script setup>
import { ref } from 'vue';
const items = ref([]);
defineExpose({ show: (next) => (items.value = next) });
</script>

<template>
  <mc-layout enter="fade-in" exit="fade-out" :duration="900" easing="linear" style="height: 200px">
    <p v-for="item in items" :key="item">{{ item }}</p>
  </mc-layout>
</template>
