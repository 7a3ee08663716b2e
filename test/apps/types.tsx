import { CSSEffect, HTMLClip } from 'motion-clip/script';
import { McClip, McEffect, McTrigger } from 'motion-clip/react';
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

export const components = (
  <McClip autoplay className="hero" playbackRate={2} onStep={(event) => event.detail.name} ref={(clip) => clip?.play()}>
    <McEffect selector="p" from={{ opacity: 0 }} keep={false} />
    {/* @ts-expect-error A trigger has no such event. */}
    <McTrigger event="click" onCue={() => {}} />
  </McClip>
);
export const bounds: number[] | undefined = document.querySelector('mc-geom-board')?.board?.getBoundingBox();
// @ts-expect-error JSXGraph's own types come with the package.
document.querySelector('mc-geom-board')?.board?.noSuchMethod();
