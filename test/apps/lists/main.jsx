// One keyed list in each framework. `window.show(items)` gives all three the same items.
import 'motion-clip';
import { createRoot } from 'react-dom/client';
import { mount } from 'svelte';
import { createApp } from 'vue';
import SvelteList from './List.svelte';
import VueList from './List.vue';

const react = createRoot(document.querySelector('#react'));
const lists = [createApp(VueList).mount('#vue'), mount(SvelteList, { target: document.querySelector('#svelte') })];

window.show = (items) => {
  react.render(
    <mc-layout enter="fade-in" exit="fade-out" duration={900} easing="linear" style={{ height: 200 }}>
      {items.map((item) => (
        <p key={item}>{item}</p>
      ))}
    </mc-layout>,
  );
  for (const list of lists) list.show(items);
};
