<script>
  let items = $state(['a', 'b', 'c']);
  let ends = $state(0);
  let dialog;
</script>

<mc-clip autoplay>
  <h1>Grow a <em>better</em> garden</h1>
  <mc-effect selector="h1" split="chars" from={{ opacity: 0 }}></mc-effect>
</mc-clip>
<mc-clip autoplay onmc-finish={() => ends++}>
  <p id="count">1,200 trees</p>
  <mc-effect selector="#count" preset="count"></mc-effect>
  <mc-effect selector="#count" to={{ opacity: 0.9 }} keep={false}></mc-effect>
</mc-clip>
<output>{ends}</output>
<mc-clip autoplay>
  <p id="ticker">Sale today{#if items.length > 2}&nbsp;only{/if}</p>
  <mc-effect selector="#ticker" preset="marquee"></mc-effect>
</mc-clip>
<mc-layout exit="fade-out">
  {#each items as item (item)}<p>{item}</p>{/each}
</mc-layout>
<button id="change" onclick={() => (items = ['c', 'a'])}>Change</button>
<button id="open" onclick={() => dialog.showModal()}>Open</button>
<dialog bind:this={dialog}>Hello</dialog>
<mc-trigger source="dialog" while="[open]">
  <mc-effect from="opacity: 0"></mc-effect>
</mc-trigger>
<a href="/hello">Hello</a>
<div style="height: 2000px"></div>
<p class="card" data-mc-cloak>A <em>late</em> card</p>
<mc-trigger event="view" source=".card">
  <mc-effect split="words" from="opacity: 0"></mc-effect>
</mc-trigger>
