import { expect, faulty, messages, mount, style } from '../../support/page.js';

const drawing = (
  shape,
  effect = 'from="draw: 0"',
) => `<mc-clip><svg width="200" height="60"><marker id="tip"><path d="M0-3L6 0L0 3Z"/></marker>${shape}</svg>
  <mc-effect selector="#s" ${effect}></mc-effect></mc-clip>`;

describe('draw', () => {
  it('shows a marker once the pen has reached it', async () => {
    const clip = await mount(
      drawing(
        '<path id="s" d="M10 30H90V50" stroke="black" fill="none" marker-start="url(#tip)" marker-mid="url(#tip)" marker-end="url(#tip)"/>',
      ),
    );
    const shownAt = (time) => {
      clip.currentTime = time;
      return ['start', 'mid', 'end'].filter((place) =>
        [...clip.querySelectorAll('svg > path')].some((path) => style(path, `marker-${place}`) !== 'none'),
      );
    };
    expect([0, 450, 500, 0].map(shownAt)).to.eql([[], ['start', 'mid'], ['start', 'mid', 'end'], []]);
  });

  it('tells of a shape with no stroke, unless the clip gives it one', async () => {
    const FILLED = '<path id="s" d="M10 28H170V32H10Z"/>';
    expect(messages(await faulty(drawing(FILLED))).join()).to.contain('has no stroke');
    await mount(drawing(FILLED, 'from="draw: 0; stroke: red" to="stroke: blue"'));
  });
});
