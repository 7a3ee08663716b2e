<script setup>
const items = ref(['a', 'b', 'c']);
const ends = ref(0);
const dialog = ref();
</script>

<template>
  <div>
    <mc-clip autoplay>
      <h1>Grow a <em>better</em> garden</h1>
      <mc-effect selector="h1" split="chars" :from="{ opacity: 0 }" />
    </mc-clip>
    <mc-clip :autoplay="true" @mc-finish="ends++">
      <p id="count">1,200 trees</p>
      <mc-effect selector="#count" preset="count" />
      <mc-effect selector="#count" :to="{ opacity: 0.9 }" :keep="false" />
    </mc-clip>
    <output>{{ ends }}</output>
    <mc-clip autoplay>
      <p id="ticker">Sale today<template v-if="items.length > 2"> only</template></p>
      <mc-effect selector="#ticker" preset="marquee" />
    </mc-clip>
    <mc-layout exit="fade-out">
      <p v-for="item in items" :key="item">{{ item }}</p>
    </mc-layout>
    <button id="change" @click="items = ['c', 'a']">Change</button>
    <button id="open" @click="dialog.showModal()">Open</button>
    <dialog ref="dialog">Hello</dialog>
    <mc-trigger source="dialog" while="[open]">
      <mc-effect from="opacity: 0" />
    </mc-trigger>
    <NuxtLink to="/hello">Hello</NuxtLink>
    <div style="height: 2000px" />
    <p class="card" data-mc-cloak>A <em>late</em> card</p>
    <mc-trigger event="view" source=".card">
      <mc-effect split="words" from="opacity: 0" />
    </mc-trigger>
  </div>
</template>
