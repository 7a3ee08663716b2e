<script>
  import 'motion-clip';
  import 'motion-clip/dist/motion-clip.css';

  let { children } = $props();
  $effect(() => document.body.removeAttribute('defer-hydration'));
</script>

{@render children()}
