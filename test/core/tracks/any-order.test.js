import fc from 'fast-check';
import { fixtureCleanup } from '@open-wc/testing';
import { layOut, modelValue } from '../../support/model.js';
import { expect, mount, style } from '../../support/page.js';

const NAMES = ['margin-left', 'x', 'y'];
const tens = (max) => fc.integer({ min: 0, max: max / 10 }).map((count) => count * 10);
const mostly = (usual, other) => fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, other);

const timing = {
  at: mostly(undefined, fc.oneof(tens(900), fc.constant('prev.end'))),
  delay: mostly(0, tens(200)),
  hiatus: mostly(0, tens(200)),
  repeats: mostly(1, fc.constantFrom(2, 3, 40)),
  alternate: fc.boolean(),

  rate: mostly(1, fc.constantFrom(2, 0.5)),
  keep: mostly(true, fc.boolean()),
};

const effects = fc
  .record({
    ...timing,
    easing: mostly('linear', fc.constantFrom('easeInQuad', 'easeOutSine')),
    target: fc.constantFrom('a', 'a', 'b'),
    name: fc.constantFrom(...NAMES),
    duration: fc.constantFrom(0, 200, 330, 500, 900),
    from: mostly(undefined, tens(100)),
    to: fc.option(tens(100), { nil: undefined }),
    relative: mostly(false, fc.boolean()),
  })
  .map((effect) => ({ ...effect, from: effect.from ?? (effect.to === undefined ? 50 : undefined) }));

/** A curve is drawn to 0.1%, which on a group would shift its children's jumps. Straight pieces are drawn exactly. */
const groupEasings = mostly('linear', fc.constantFrom('linear(0, 0.25, 1)', 'linear(0, 0.8, 1)'));

const nodes = (depth) =>
  fc.array(
    depth
      ? fc.oneof(
          { arbitrary: effects, weight: 2 },
          fc
            .record({
              ...timing,
              easing: groupEasings,
              kind: fc.constantFrom('group', 'sequence', 'clip'),
              children: nodes(depth - 1),
            })
            // A clip joins the outer timeline only if it has a place on it.
            .map((group) => ({ ...group, at: group.at ?? (group.kind === 'clip' ? 0 : undefined) })),
        )
      : effects,
    { minLength: 1, maxLength: 5 },
  );

function markup(node) {
  const { kind = 'effect', at, delay, hiatus, repeats, alternate, easing, rate, keep, name, from, to } = node;
  const attributes = { at, delay, hiatus, repeats, alternate, easing, 'playback-rate': rate, keep };
  if (kind === 'clip') attributes.scope = '#scene';
  if (kind === 'effect') {
    attributes.selector = `#${node.target}`;
    attributes.duration = node.duration;
    if (from !== undefined) attributes.from = `${name}: ${from}`;
    if (to !== undefined) attributes.to = `${name}: ${node.relative ? '+=' : ''}${to}`;
  }
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}="${value}"`,
  );
  return `<mc-${kind} ${written.join(' ')}>${node.children?.map(markup).join('') ?? ''}</mc-${kind}>`;
}

const mountTimeline = (timeline) =>
  mount(`<mc-clip scope="#scene">${timeline.map(markup).join('')}</mc-clip>
    <div id="scene"><p id="a" style="margin-left: 5px; translate: 5px 5px"></p><p id="b" style="margin-left: 5px; translate: 5px 5px"></p></div>`);

function picture(clip, time) {
  clip.currentTime = time;
  return [...clip.scene.children].map((element) => `${style(element, 'margin-left')} ${style(element, 'translate')}`);
}

const fractions = fc.array(
  fc.integer({ min: 0, max: 997 }).map((step) => step / 997),
  { minLength: 6, maxLength: 6 },
);

const settings = {
  seed: 20261218,
  reporter({ failed, counterexample, errorInstance }) {
    if (failed) throw new Error(`${errorInstance.message} in ${counterexample[0].map(markup).join('')}`);
  },
};

describe('random timelines', () => {
  it('show the same after any order of seeks and plays as after one cold seek', () =>
    fc.assert(
      fc
        .asyncProperty(nodes(2), fractions, fc.array(fc.boolean()), async (timeline, parts, plays) => {
          const clip = await mountTimeline(timeline);
          // Round times land on the very starts and ends of effects.
          const times = parts.map((part, index) =>
            index % 2 ? part * clip.duration : Math.round((part * clip.duration) / 100) * 100,
          );
          const warm = times.map((time, index) => {
            if (plays[index]) clip.play();
            clip.pause();
            return picture(clip, time);
          });
          fixtureCleanup();
          for (const [index, time] of times.entries()) {
            expect(picture(await mountTimeline(timeline), time), `at ${time}`).to.eql(warm[index]);
            fixtureCleanup();
          }
        })
        .afterEach(fixtureCleanup),
      { ...settings, numRuns: 40 },
    ));

  it('match a plain model', () =>
    fc.assert(
      fc
        .asyncProperty(nodes(2), fractions, async (timeline, parts) => {
          const clip = await mountTimeline(timeline);
          const laidOut = layOut(timeline);
          expect(clip.duration).to.be.closeTo(Math.max(...laidOut.map(({ end }) => end)), 1e-6);
          // The model does not say which side of a jump is shown at its very time, so time 0 is left out.
          for (const time of parts.map((part) => (part || 1) * clip.duration)) {
            picture(clip, time).forEach((text, element) => {
              const [margin, x, y = 0] = text.split(' ').map(parseFloat);
              [margin, x, y].forEach((actual, index) => {
                const near = [-1e-3, 0, 1e-3].map((shift) =>
                  modelValue(laidOut, 'ab'[element], NAMES[index], time + shift, 5),
                );
                expect(actual, `${NAMES[index]} of ${'ab'[element]} at ${time}`).to.be.within(
                  Math.min(...near) - 0.3,
                  Math.max(...near) + 0.3,
                );
              });
            });
          }
        })
        .afterEach(fixtureCleanup),
      { ...settings, numRuns: 150 },
    ));
});
