import { CSSEffect, HTMLClip } from 'motion-clip/script';
import 'motion-clip/svelte';
import 'motion-clip/vue';
import type { SvelteHTMLElements } from 'svelte/elements';
import type { GlobalComponents } from 'vue';
import './react/App.tsx';

export const svelte: SvelteHTMLElements['mc-effect'] = { duration: 400, 'add-class': 'on' };
export const vue: InstanceType<GlobalComponents['mc-clip']>['$props'] = {
  loop: true,
  onMcStep: (event) => event.detail.name,
};
export const time: number | undefined = document.querySelector('mc-clip')?.currentTime;
new HTMLClip({ html: '' }).addIncident(new CSSEffect({ animatedAttrs: { opacity: 1 } }, { selector: 'p' }), 0);

// @ts-expect-error A flag is not a number.
export const wrong = <mc-clip loop={3} />;
