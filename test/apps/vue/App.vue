<script setup>
import { ref } from 'vue';
const [items, width, fades, shown, finishes] = [['a'], 100, false, true, 0].map((value) => ref(value));
</script>

<template>
  <button id="add" @click="items.unshift('b')" />
  <button id="widen" @click="width = 300" />
  <button id="fade" @click="fades = !fades" />
  <button id="hide" @click="shown = false" />
  <output>{{ finishes }}</output>
  <mc-clip v-if="shown" :params="{ width }" :loop="false" :duration="undefined" @mc-finish="finishes++">
    <h1>Width {{ width }}</h1>
    <p v-for="item in items" :key="item">{{ item }}</p>
    <mc-effect selector="h1" split="words" from="y: 5" />
    <mc-effect
      selector="p"
      :from="{ width: 0 }"
      to="width: @params.width"
      :duration="60000"
      :playback-rate="width / 100"
    />
    <mc-effect v-if="fades" selector="p" to="opacity: 0" duration="60s" />
  </mc-clip>
</template>
