import { expect, frames, page, style } from '../../support/page.js';

const STATES = ['scrolling-down', 'scrolling-up', 'scrolled'];
const SIDES = ['padding-left', 'padding-right', 'padding-bottom'];

const triggers = (source, selector = '') =>
  STATES.map(
    (state, index) =>
      `<mc-trigger source="${source}" while=":@${state}"><mc-effect ${selector} to="${SIDES[index]}: 1" duration="0"></mc-effect></mc-trigger>`,
  ).join('');

const statesOf = (root) =>
  STATES.filter((_, index) => style(root.querySelector('p'), SIDES[index]) === '1px').join(' ');

describe('the states of scrolling', () => {
  afterEach(() => scrollTo(0, 0));

  for (const [whose, html, scrollerIn] of [
    ['the page', `<p style="height: 3000px"></p>${triggers('window', 'selector="p"')}`, () => window],
    [
      'the box around the source',
      `<div id="box" style="height: 99px; overflow: auto"><p style="height: 3000px"></p></div>${triggers('p')}`,
      (root) => root.querySelector('#box'),
    ],
  ])
    it(`of ${whose} hold until the reader turns round`, async () => {
      const root = await page(html);
      const seen = [];
      for (const top of [300, 296, 400, 380, 384, 0]) {
        scrollerIn(root).scrollTo(0, top);
        await frames();
        seen.push(statesOf(root));
      }
      const [down, up] = ['scrolling-down scrolled', 'scrolling-up scrolled'];
      expect(seen).to.eql([down, down, down, up, up, 'scrolling-up']);
    });

  it('do not turn when the content shrinks under the reader', async () => {
    const root = await page(
      `<div id="box" style="height: 99px; overflow: auto"><p style="height: 300px"></p></div>${triggers('p')}`,
    );
    root.querySelector('#box').scrollTop = 999;
    await frames();
    root.querySelector('p').style.height = '240px';
    await frames();
    expect(statesOf(root)).to.equal('scrolling-down scrolled');
  });

  it('combine with the focus', async () => {
    const root = await page(`<p style="height: 3000px"><input style="position: fixed; top: 0"></p>
      <mc-trigger source="p" while=":@scrolling-down:not(:has(:focus-visible))"><mc-effect to="padding-left: 1" duration="0"></mc-effect></mc-trigger>`);
    scrollTo(0, 300);
    await frames();
    const before = statesOf(root);
    root.querySelector('input').focus({ preventScroll: true });
    await frames();
    expect([before, statesOf(root)]).to.eql(['scrolling-down', '']);
  });
});
