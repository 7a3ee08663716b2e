// What is painted when playback stops. Computed styles cannot tell, since the compositor keeps values of its own.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { open, ready, SCRIPT } from './browser.mjs';

const STYLE = `<style>p { width: 60px; height: 60px; background: red }
  p::after { content: ""; display: block; width: 20px; height: 20px; background: teal }</style>`;

/** It waits before it moves, so the last value that the main thread drew is the one that a stop returns to. */
const effect = (values, selector = 'p') =>
  `<mc-effect selector="${selector}" at="300" duration="3s" easing="linear" ${values}></mc-effect>`;
const SLIDE = effect('from="x: 200"');
const reaction = (values, event = 'click') =>
  `<mc-trigger event="${event}" source="p"><mc-effect ${values} duration="1"></mc-effect></mc-trigger>`;
/** The target then stays with the compositor when no animation is left on it. */
const OWN_LAYER = '<style>p { will-change: translate, opacity }</style>';

/** The target then has the same layer with its animation and without. */
const PLACED = '<style>p { position: absolute }</style>';

/** Well short of a second, at which the main thread draws again what a clip and a reaction come to. */
const PLAYS_FOR = 650;

function rewind(clip) {
  clip.pause();
  clip.currentTime = 0;
}

const STOPS = {
  'a slide that is rewound': [SLIDE, rewind],
  'a fade that is rewound': [effect('from="opacity: 0"'), rewind],
  'a placed slide that is rewound': [PLACED + SLIDE, rewind],
  'a placed fade that is rewound': [PLACED + effect('from="opacity: 0"'), rewind],
  'a placed slide under a reaction': [PLACED + SLIDE + reaction('to="y: 20"'), rewind],
  'a slide of a layer that is rewound': [OWN_LAYER + SLIDE, rewind],
  'each property of a placed target that is rewound': [
    PLACED + effect('from="x: 90; rotate: 30; scale: 0.5; skewX: 20; opacity: 0.3; filter: hue-rotate(180deg)"'),
    rewind,
  ],
  'a slide beside one that does not show': [`<i hidden></i>${PLACED}${effect('from="x: 9"', 'i')}${SLIDE}`, rewind],
  'a clipped slide that is rewound': [`${PLACED}<style>p { clip-path: circle() }</style>${SLIDE}`, rewind],
  'a placed pseudo-element that is rewound': [
    `<style>p::after { position: absolute }</style>${effect('from="x: 200"', 'p::after')}`,
    rewind,
  ],
  "a player's bar that is rewound": [`${PLACED}${SLIDE}`, rewind, 'controls'],
  "a drawing's shape that is rewound": [
    `<style>p { display: none }</style><svg><rect width="60" height="60"/></svg>${effect('from="opacity: 0"', 'rect')}`,
    rewind,
  ],
  'a filter that is rewound': [effect('from="filter: hue-rotate(180deg)"'), rewind],
  'a background that is rewound': [effect('from="background-color: blue"'), rewind],
  'a wipe that is rewound': [effect('from="clip-path: inset(25px)" to="clip-path: inset(0px)"'), rewind],
  'a pseudo-element that is rewound': [effect('from="x: 200"', 'p::after'), rewind],
  'a slide under a reaction': [SLIDE + reaction('to="y: 20"'), rewind],
  'a slide that lets go': [effect('to="x: 200"'), rewind],
  'a slide that lets go of a layer': [OWN_LAYER + effect('to="x: 200"'), rewind],
  'a fade that lets go of a layer': [OWN_LAYER + effect('to="opacity: 0"'), rewind],
  'a slide that lets go of a turned target': [effect('to="x: 200"') + reaction('to="rotate: 10"'), rewind],
  'a slide and a reaction that both let go': [OWN_LAYER + effect('to="x: 200"') + reaction('to="y: 0"'), rewind],
  'a round trip under a reaction': [effect('to="x: [20, 200, 20]"') + reaction('to="y: 20"'), (clip) => clip.finish()],
  'a round trip that is passed over': [
    `${effect('to="x: [20, 200, 20]"')}<div></div><mc-effect selector="div" at="15s" to="x: 1"></mc-effect>`,
    (clip) => ((clip.currentTime = 5000), void clip.play()),
  ],
  'a slide that is finished and then rewound': [SLIDE, (clip) => (clip.finish(), (clip.currentTime = 0))],
  'a slide that is rewound at a rate of 0': [SLIDE, (clip) => ((clip.playbackRate = 0), (clip.currentTime = 0))],
  'a round trip that is finished': [effect('to="x: [20, 200, 20]"'), (clip) => clip.finish()],
  'a slide that is rewound as a reaction comes': [
    PLACED + SLIDE + reaction('to="y: 0"', 'dblclick'),
    (clip) => (
      clip.querySelector('p').dispatchEvent(new MouseEvent('dblclick', { bubbles: true })),
      clip.pause(),
      (clip.currentTime = 0)
    ),
  ],
  'a slide that is changed and then rewound': [
    PLACED + SLIDE,
    async (clip) => ((clip.lastElementChild.duration = 4000), await clip.ready, clip.pause(), (clip.currentTime = 0)),
  ],
  'a slide that is rewound and changed': [
    PLACED + SLIDE,
    (clip) => (clip.pause(), (clip.currentTime = 0), (clip.lastElementChild.duration = 4000), clip.ready),
  ],
};

describe('a stop paints as it does where nothing has played', { concurrency: 2 }, () => {
  for (const [name, [inside, stop, attributes = '']] of Object.entries(STOPS))
    test(name, async (t) => {
      const picture = async (playsFor) => {
        const markup = `${SCRIPT}${STYLE}<mc-clip ${attributes}><p></p>${inside}</mc-clip>`;
        const { page, complaints } = await open(t, markup, { viewport: { width: 300, height: 120 } });
        await ready(page);
        await page.dispatchEvent('p', 'click');
        const clip = await page.$('mc-clip');
        if (playsFor) await clip.evaluate((tag) => void tag.play());
        // Real time has to pass, with no frame on the main thread, for the compositor to get ahead of it.
        await page.waitForTimeout(playsFor);
        await clip.evaluate(stop);
        assert.deepEqual(complaints, []);
        return page.screenshot();
      };
      const [stopped, unplayed] = await Promise.all([picture(PLAYS_FOR), picture(0)]);
      assert.ok(stopped.equals(unplayed), 'the pictures differ');
    });
});
