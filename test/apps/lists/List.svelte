<script>
  let items = $state([]);
  export const show = (next) => (items = next);
</script>

<mc-layout enter="fade-in" exit="fade-out" duration={900} easing="linear" style="height: 200px">
  {#each items as item (item)}<p>{item}</p>{/each}
</mc-layout>
