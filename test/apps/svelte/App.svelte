<script>
  let items = $state(['a']), width = $state(100), fades = $state(false), shown = $state(true), finishes = $state(0);
</script>

<button id="add" onclick={() => items.unshift('b')}>Add</button>
<button id="widen" onclick={() => (width = 300)}>Widen</button>
<button id="fade" onclick={() => (fades = !fades)}>Fade</button>
<button id="hide" onclick={() => (shown = false)}>Hide</button>
<output>{finishes}</output>
{#if shown}
  <mc-clip params={{ width }} loop={false} onmc-finish={() => finishes++}>
    <h1>Width {width}</h1>
    {#each items as item (item)}<p>{item}</p>{/each}
    <mc-effect selector="h1" split="words" from="y: 5"></mc-effect>
    <mc-effect selector="p" from={{ width: 0 }} to="width: @params.width" duration={60000} playback-rate={width / 100}></mc-effect>
    {#if fades}<mc-effect selector="p" to="opacity: 0" duration="60s"></mc-effect>{/if}
  </mc-clip>
{/if}
