import fc from 'fast-check';
import { fixtureCleanup } from '@open-wc/testing';
import { boxes, effect, expect, messages, mount, style } from '../support/page.js';

const PIECES =
  `@stagger( @pattern( @rand( @expression( @attribute( @params. @ ( ) ) , ; : { } [ ] " ' \\ . - += 0 1 1e308 1e-300 0.5 99999999 px s % prev.end
  infinite NaN __proto__ constructor index ! ^ * x: width: scaleX: attr.r: --a: transform: color: var(--a) calc( spring( steps( linear( red auto {{ }} > # .box`.split(
    /\s+/,
  );
const strings = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(fc.constantFrom(...PIECES, ' '), { minLength: 1, maxLength: 7 })
      .map((pieces) => pieces.join('')),
  },
  fc.string({ unit: 'binary', maxLength: 12 }),
);

/** These would fetch whatever the string names. */
const ADDRESSES = ['src', 'fonts'];

describe('any string in any attribute', () => {
  for (const tag of [
    'mc-clip',
    'mc-effect',
    'mc-group',
    'mc-sequence',
    'mc-trigger',
    'mc-step',
    'mc-cue',
    'mc-wait',
    'mc-connector',
  ]) {
    const names = customElements
      .get(tag)
      .observedAttributes.filter((name) => !name.startsWith('data-') && !ADDRESSES.includes(name));
    it(`of <${tag}> gives a result or a worded problem, and hides nothing`, () =>
      fc.assert(
        fc
          .asyncProperty(fc.constantFrom(...names), strings, async (name, text) => {
            const clip = await mount(
              `<mc-clip>${boxes(2)}<mc-sequence><mc-group>${effect('from="opacity: 0"')}</mc-group></mc-sequence><mc-trigger event="click"></mc-trigger><mc-step><mc-cue></mc-cue><mc-wait at="300" event="click"></mc-wait></mc-step><mc-connector from=".box" to=".box + .box"></mc-connector></mc-clip>`,
            );
            (clip.querySelector(tag) ?? clip).setAttribute(name, text);
            await clip.ready;
            // An exception that is not a fault would be shown under its own name.
            expect(messages(clip).join()).not.to.match(/(Type|Range|Reference|Syntax)Error/);
            expect(clip.duration).to.be.at.least(0);
            for (const time of [0, 100]) clip.currentTime = time;
            clip.play();
            clip.finish();
            const isChosen = /^(repeats|playback-rate|easing|to)$/.test(name) && !clip.problems.length;
            if (!isChosen) expect(style(clip.querySelector('.box'), 'opacity')).to.equal('1');
          })
          .afterEach(fixtureCleanup),
        { seed: 3, numRuns: tag === 'mc-effect' ? 400 : 60, includeErrorInReport: true },
      ));
  }

  it('of a template gives a result or a worded problem, and hides nothing', () =>
    fc.assert(
      fc
        .asyncProperty(strings, fc.constantFrom('title', 'style', 'mc-if'), async (text, name) => {
          const clip = await mount('<mc-clip params="a: 1"><template><p></p><b>Kept</b></template></mc-clip>');
          const p = clip.firstChild.content.firstChild;
          p.setAttribute(name, (p.textContent = `{{ ${text} }}`));
          await clip.ready;
          expect(messages(clip).join()).not.to.match(/(Type|Range|Reference|Syntax)Error/);
          expect(clip.scene.querySelector('b').checkVisibility()).to.equal(true);
        })
        .afterEach(fixtureCleanup),
      { seed: 3, numRuns: 150, includeErrorInReport: true },
    ));
});
