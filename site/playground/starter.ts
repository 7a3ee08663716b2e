import type { Example } from './catalogue.js';

export const STARTER: Example = {
  name: 'starter',
  title: 'Starter',
  group: 'Start here',
  markup: `<mc-clip autoplay controls>
  <div class="card">
    <h2>Change me</h2>
    <i class="dot"></i>
    <i class="dot"></i>
    <i class="dot"></i>
    <i class="dot"></i>
  </div>

  <mc-effect selector="h2" preset="blur-in"></mc-effect>
  <mc-effect selector=".dot" at="500" from="opacity: 0; y: 40" duration="600" delay="@stagger(0, 400)" easing="easeOutBack"></mc-effect>
  <mc-effect selector=".dot" at="prev.end" to="background-color: @stagger(#f72585, #4cc9f0)"></mc-effect>
</mc-clip>

<style>
  .card { padding: 9% 24px; border-radius: 16px; background: #1b1240; color: white; text-align: center }
  .card h2 { margin: 0 0 20px; font-size: clamp(32px, 8vw, 52px) }
  .dot { display: inline-block; width: 36px; height: 36px; border-radius: 50%; background: #f72585 }
</style>`,
};
