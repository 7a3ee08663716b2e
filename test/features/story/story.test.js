import { expect, frames, page, style, waitUntil } from '../../support/page.js';

/** Each paragraph is 100px long, and has 400px of nothing on both sides. The view is 200px. */
const SPACED = 'flex: 0 0 100px; margin: 0';
const placeOf = (paragraph) => 350 + 500 * paragraph;
const gapAfter = (paragraph) => placeOf(paragraph) + 250;

async function story(action, { flow = 'flex-direction: column', css = SPACED, gap = 400, startAt } = {}) {
  const root = await page(`<div style="display: flex; width: 200px; height: 200px; overflow: auto; ${flow}">
    ${[1, 2, 3, 4].map((step) => `<i style="flex: 0 0 ${gap}px"></i><p id="part-${step}" data-step="${step}" style="${css}"></p>`).join('')}
    <i style="flex: 0 0 ${gap}px"></i></div>`);
  const scroller = root.querySelector('div');
  scroller.scrollTop = startAt;
  scroller.insertAdjacentHTML(
    'afterend',
    `<mc-clip>${'<mc-step duration="20"></mc-step>'.repeat(4)}
    <mc-trigger event="view" source="p" limit="infinite" fire="turned" ${action}></mc-trigger></mc-clip>`,
  );
  const clip = scroller.nextElementSibling;
  await clip.ready;
  return { scroller, clip };
}

for (const [action, times] of [
  ['action="turn-to"', [0, 20, 40, 60]],
  ['action="go-to" value="@attribute(data-step)"', [20, 40, 60, 80]],
])
  describe(`a story with ${action}`, () => {
    const rests = (clip, paragraph) => waitUntil(() => clip.paused && clip.currentTime === times[paragraph]);

    async function walk({ scroller, clip }, stops, side = 'scrollTop') {
      for (const [place, paragraph] of stops) {
        scroller[side] = place;
        await rests(clip, paragraph);
      }
    }

    it('goes back to the paragraph that is left in view', async () =>
      walk(await story(action, { css: 'flex: 0 0 200px; margin: 0', gap: 0 }), [
        [40, 1],
        [0, 0],
        [400, 2],
        [350, 1],
        [400, 2],
      ]));

    for (const behavior of ['auto', 'smooth'])
      it(`shows the paragraph that a link leads to, though the next is in view too: ${behavior} scrolling`, async () => {
        const flow = `flex-direction: column; scroll-behavior: ${behavior}`;
        const { scroller, clip } = await story(action, { flow, gap: 50, startAt: 0 });
        try {
          for (const paragraph of [2, 1]) {
            location.hash = `part-${paragraph + 1}`;
            await waitUntil(() => scroller.scrollTop === 50 + 150 * paragraph);
            await rests(clip, paragraph);
            // Long enough for scrolling to count as over.
            await frames(15);
            expect(clip.currentTime).to.equal(times[paragraph]);
          }
          scroller.scrollTop = 310;
          await rests(clip, 3);
        } finally {
          location.hash = '';
        }
      });

    it('follows a jump to any paragraph', async () =>
      walk(
        await story(action),
        [3, 1, 2, 0].map((paragraph) => [placeOf(paragraph), paragraph]),
      ));

    it('follows a jump to between paragraphs', async () =>
      walk(await story(action), [
        [placeOf(0), 0],
        [gapAfter(2), 2],
        [gapAfter(0), 0],
      ]));

    it('follows a jump to the end, and back to the top', async () =>
      walk(await story(action), [
        [gapAfter(3) + 100, 3],
        [0, 0],
      ]));

    for (const [direction, sign] of [
      ['ltr', 1],
      ['rtl', -1],
    ])
      it(`follows jumps when it runs sideways, ${direction}`, async () =>
        walk(
          await story(action, { flow: `direction: ${direction}` }),
          [2, 0, 3].map((paragraph) => [sign * gapAfter(paragraph), paragraph]),
          'scrollLeft',
        ));

    for (const [where, startAt, paragraph] of [
      ['at a paragraph', placeOf(2), 2],
      ['between two', gapAfter(1), 1],
      ['past the last', gapAfter(3), 3],
    ])
      it(`begins at the right step in a page that loads ${where}`, async () =>
        rests((await story(action, { startAt })).clip, paragraph));

    it('turns once for each paragraph when the reader goes through in order, and back', async () => {
      const { scroller, clip } = await story(action);
      clip.insertAdjacentHTML(
        'afterend',
        '<hr style="width: 0"><mc-trigger event="turned"><mc-effect selector="hr" to="width: +=1" duration="0"></mc-effect></mc-trigger>',
      );
      const turns = [];
      const places = [0, placeOf(0), gapAfter(0), placeOf(1), gapAfter(0), placeOf(0), 0];
      for (const place of places) {
        scroller.scrollTop = place;
        // Long enough for a jump to have been noticed.
        await frames(10);
        turns.push(parseFloat(style(clip.nextElementSibling, 'width')));
      }
      expect(turns).to.eql([0, 1, 1, 2, 2, 3, 3]);
    });
  });
