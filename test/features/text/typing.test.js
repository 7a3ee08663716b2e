import fc from 'fast-check';
import { expect, faulty, messages, mount } from '../../support/page.js';

const markup = (html, ...effects) =>
  `<mc-clip><p>${html}</p><mc-sequence>${effects.map(([preset, options]) => `<mc-effect selector="p" preset="${preset}" options="${options}"></mc-effect>`).join('')}</mc-sequence></mc-clip>`;

const htmlAt = (clip, ...times) =>
  times.map((time) => ((clip.currentTime = time), clip.firstChild.innerHTML.replace(/<(\w) [^>]*/g, '<$1')));

describe('typing at a rate', () => {
  it('takes as long as its words or characters need', async () => {
    const durations = [];
    for (const effects of [
      [['type', 'rate: 120wpm']],
      [['type', 'rate: 10cps']],
      [['type', 'text: Hi; rate: 60cpm']],
      [
        ['type', 'text: Hello; rate: 10cps'],
        ['replace-text', 'text: Help; rate: 10cps'],
        ['erase', 'rate: 10cps'],
      ],
    ])
      durations.push((await mount(markup('\n  One, two\n  three ', ...effects))).duration);
    expect(durations).to.eql([1500, 1400, 2000, 500 + 300 + 400]);
  });

  it('gives way to a duration, and reports a rate that is none', async () => {
    const clip = await faulty(markup('One', ['type', 'rate: 1wpm" duration="40'], ['type', 'rate: fast']));
    expect([clip.duration, messages(clip).join().includes('"fast" is not a rate')]).to.eql([40, true]);
  });
});

describe('typing at a match', () => {
  it('inserts after it, before it or in its place, and keeps the markup around it', async () => {
    const edited = async (options) =>
      htmlAt(
        await mount(markup('A <b>red</b> <i>fox</i>.', ['type', `text: XY; match: red; ${options}`])),
        600,
        1200,
        0,
      );
    const original = 'A <b>red</b> <i>fox</i>.';
    expect(await edited('')).to.eql(['A <b>redX</b> <i>fox</i>.', 'A <b>redXY</b> <i>fox</i>.', original]);
    expect(await edited('position: before')).to.eql([
      'A <b>Xred</b> <i>fox</i>.',
      'A <b>XYred</b> <i>fox</i>.',
      original,
    ]);
    expect(await edited('position: replace')).to.eql(['A <b>r</b> <i>fox</i>.', 'A <b>XY</b> <i>fox</i>.', original]);
  });

  it('erases a match that crosses elements and lines, or every match', async () => {
    expect(htmlAt(await mount(markup('A <b>red</b>\n <i>fox</i>.', ['erase', 'match: ed fo'])), 1200)).to.eql([
      'A <b>r</b><i>x</i>.',
    ]);
    expect(
      htmlAt(
        await mount(markup('a.b <i>A.B</i> axb', ['erase', 'match: a.b; all: true; ignore-case: true'])),
        600,
        1200,
      ),
    ).to.eql([' <i>A.B</i> axb', ' <i></i> axb']);
  });

  it('compares whole characters as a reader does, also in SVG', async () => {
    const erased = async (html, options) => htmlAt(await mount(markup(html, ['erase', options])), 1200)[0];
    expect(await erased('👨‍👩‍👧 👨 x', 'match: 👨')).to.equal('👨‍👩‍👧  x');
    expect(await erased('a cafe\u0301!', 'match: caf\u00e9')).to.equal('a !');
    const clip = await mount(`<mc-clip><svg lang="tr"><text>Bu <tspan>İSTANBUL</tspan>!</text></svg>
      <mc-effect selector="text" preset="erase" options="match: istanbul; ignore-case: true"></mc-effect></mc-clip>`);
    clip.finish();
    expect(clip.querySelector('text').textContent).to.equal('Bu !');
  });

  it('finds what an earlier effect typed, and reports what is not there', async () => {
    const clip = await faulty(
      markup('Old', ['type', 'text: New one'], ['replace-text', 'match: one; text: two'], ['erase', 'match: Old']),
    );
    expect(htmlAt(clip, 3600, 1200)).to.eql(['New two', 'New one']);
    expect(messages(clip)).to.have.length(1);
    expect(messages(clip)[0]).to.include('"Old" is not in the text when this starts, which is "New two"');
  });

  it('ends as the same edits do on a string', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.tuple(
            fc.constantFrom('a', 'bc', 'cd', 'x'),
            fc.constantFrom('x', 'bcx'),
            fc.constantFrom('before', 'after', 'replace'),
          ),
          { minLength: 1, maxLength: 4 },
        ),
        async (edits) => {
          const clip = await faulty(
            markup(
              'a<b>bc</b>d<i>a</i>',
              ...edits.map(([match, text, position]) => [
                'type',
                `match: ${match}; text: ${text}; position: ${position}; all: true`,
              ]),
            ),
          );
          clip.finish();
          const expected = edits.reduce(
            (all, [match, text, position]) =>
              all.replaceAll(match, { before: text + match, after: match + text, replace: text }[position]),
            'abcda',
          );
          expect(clip.firstChild.textContent).to.equal(expected);
        },
      ),
      { seed: 16, numRuns: 25, includeErrorInReport: true },
    ));
});
