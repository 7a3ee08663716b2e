// At rest, a page that has been used must equal a fresh one in the same state, whichever features share its elements.
import fc from 'fast-check';
import { moveTo } from '../support/input.js';
import { expect, frames, page, style, waitUntil } from '../support/page.js';
import '../support/sample-plugin.js';
import { SAMPLES, TEXT } from '../support/samples.js';

const SEED = 28;

/** One that shows only its own content stands inside the element, and one with a scene brings that along. */
function markupOf(uses) {
  const inside = uses.map(
    ([row]) =>
      (SAMPLES[row].alone
        ? SAMPLES[row].tags()
        : SAMPLES[row].scene && `<div class="it">${SAMPLES[row].scene}</div>`) || '',
  );
  const tags = uses.map(([row, place]) =>
    SAMPLES[row].alone ? '' : SAMPLES[row].tags(SAMPLES[row].scene ? '.it' : place),
  );
  return [
    `<style>#list { width: 500px; padding: 150px 0 150vh } .outer, .inner { min-height: 60px } .inner { width: 250px }</style>
    <div id="list"><div class="outer">${TEXT}<div class="inner">${TEXT}</div><u>More</u></div><p>Next</p>${inside.join('')}</div>`,
    tags.join(''),
  ];
}

const find = (selector) => document.querySelector(`#list ${selector}`);
const own = (selector) => find(`${selector}:not([data-mc-copy], [data-mc-copy] *, [data-mc-exit=removed])`);

/** What the page's script does. A fresh page gets these before its tags. */
const CHANGES = {
  toggle: () => own('.outer').classList.toggle('on'),
  'toggle inner': () => own('.inner').classList.toggle('on'),
  hide: () => own('.inner').toggleAttribute('hidden'),
  resize: () => (find('').style.width = find('').style.width ? '' : '420px'),
  reorder: () => find('').prepend(find('').children[1]),
  remove: () => own('.outer > u')?.remove(),
};

const pointAt = (y, nudge = 0) =>
  moveTo([60 + nudge, Math.round(Math.max(find('').getBoundingClientRect().top + y, 2))]);

/** What the reader does. */
const INPUTS = {
  hover: (nudge) => pointAt(160, nudge),
  'hover lower': () => pointAt(210),
  leave: () => moveTo([700, 5]),
  'scroll away': () => scrollTo(0, 500),
  'scroll back': () => scrollTo(0, 0),
};

function look() {
  const parts = [...find('').querySelectorAll('.outer, .inner, b, i, u, p')].filter(
    (part) => !part.closest('[data-mc-copy], mc-clip, mc-geom-board'),
  );
  // What a Lottie file is drawn over is there only for when the file is not.
  const isCovered = (part) => part.matches(':has(> motion-lottie) > *');
  return parts.map((part) => {
    const box = part.getBoundingClientRect();
    const values = isCovered(part) ? 'covered' : ['opacity', 'visibility', 'display'].map((name) => style(part, name));
    return {
      what: `${part.localName}.${part.className} ${part.children.length ? '' : part.textContent} ${values}`.replace(
        /(\.\d\d)\d+/g,
        '$1',
      ),
      box: [box.x, box.y, box.width, box.height],
    };
  });
}

async function atRest(root) {
  await Promise.all([...root.querySelectorAll('*')].map(({ ready }) => ready));
  let [last, same] = ['', 0];
  await waitUntil(async () => {
    await frames(2);
    const now = JSON.stringify(look());
    const isMoving = document
      .getAnimations()
      .some(
        ({ playState, timeline, animationName }) =>
          playState === 'running' && timeline === document.timeline && !animationName,
      );
    same = now === last && !isMoving ? same + 1 : 0;
    last = now;
    return same > 2;
  }, 'It never came to rest');
  return look();
}

/** Ends with all in view, so that every entrance has played, and with the mouse away or on the element. */
async function settle(root, ending) {
  scrollTo(0, 0);
  find('.inner').hidden = false;
  await atRest(root);
  await INPUTS[ending]();
  // Not every browser tells of what an animation has moved under a mouse that stands still.
  await atRest(root);
  await INPUTS[ending](1);
  const seen = await atRest(root);
  await INPUTS.leave();
  root.remove();
  return seen;
}

const rows = Object.keys(SAMPLES);
const place = fc.constantFrom('.outer', '.outer > .inner');
/** Most faults lie where layers meet, so these are drawn as often as all the others together. */
const partner = fc.oneof(
  fc.constantFrom(...rows),
  fc.constantFrom('reactions', 'while', 'drive', 'scroll', 'layout', 'presets'),
);
const plans = fc.sample(
  fc.record({
    place,
    partners: fc.uniqueArray(fc.tuple(partner, place), { minLength: 1, maxLength: 2, selector: ([row]) => row }),
    steps: fc.array(fc.tuple(fc.constantFrom(...Object.keys({ ...CHANGES, ...INPUTS })), fc.nat(3)), {
      minLength: 5,
      maxLength: 8,
    }),
    ending: fc.constantFrom('leave', 'hover'),
  }),
  { seed: SEED, numRuns: rows.length },
);

describe('a page that has been used equals a fresh one', () => {
  afterEach(() => scrollTo(0, 0));

  for (const [index, { place, partners, steps, ending }] of plans.entries()) {
    const uses = [[rows[index], place], ...partners.filter(([row]) => row !== rows[index])];
    it(`with ${uses.map((use) => use.join(' on ')).join(', ')}, after ${steps.map(([step]) => step).join(', ')}, ${ending}`, async () => {
      const [scene, tags] = markupOf(uses);
      await moveTo([700, 5]);
      const used = await page(scene + tags);
      for (const [step, pause] of steps) {
        await (CHANGES[step] ?? INPUTS[step])();
        await frames(pause);
      }
      const seen = await settle(used, ending);

      const fresh = await page(scene);
      for (const [step] of steps) CHANGES[step]?.();
      find('.inner').hidden = false;
      fresh.insertAdjacentHTML('beforeend', tags);
      const expected = await settle(fresh, ending);

      expect(seen.map(({ what }) => what)).to.eql(expected.map(({ what }) => what));
      seen.forEach(({ what, box }, part) => {
        expect(what, 'hidden').not.to.match(/ 0,|hidden|none$/);
        box.forEach((length, side) =>
          expect(length, `${what} is at ${box}, not ${expected[part].box}`).to.be.closeTo(
            expected[part].box[side],
            1.1,
          ),
        );
      });
    });
  }
});
