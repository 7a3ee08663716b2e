import { expect, expectNear, frames, page, style, waitUntil } from '../../support/page.js';

const boxOf = (element) => ['x', 'y', 'width', 'height'].map((side) => element.getBoundingClientRect()[side]);
const boxesIn = (root, selector) =>
  [...root.querySelectorAll(selector)].filter((one) => one.checkVisibility()).flatMap(boxOf);

/** Makes a change, and gives the boxes before it, at the start of its glide, near the end, and at rest. */
async function glide(root, selector, change) {
  const before = boxesIn(root, selector);
  change();
  await Promise.resolve();
  const start = boxesIn(root, selector);
  const running = root.getAnimations({ subtree: true });
  for (const animation of running) animation.currentTime = 9995;
  const late = boxesIn(root, selector);
  for (const animation of running) animation.currentTime = 5000;
  const middle = boxesIn(root, selector);
  root.querySelector('mc-layout').duration = 50;
  await frames(2);
  expectNear(start, before, 1.1, 'at the start');
  expectNear(late, boxesIn(root, selector), 1.1, 'at the end');
  return middle;
}

const layout = (inside, more = 'resize') =>
  page(`<mc-layout duration="10s" easing="linear" ${more}>${inside}</mc-layout><h2>After</h2>`);

describe('a layout with resize', () => {
  it('has an item grow, and what follows it and the tag keep pace, margins and all', async () => {
    const root = await layout('<p style="width: 100px; height: 20px">One</p><p>Two</p>');
    const first = root.querySelector('p');
    const middle = await glide(root, 'p, h2', () => (first.style.cssText = 'width: 300px; height: 120px'));
    expectNear(middle.slice(2, 4), [200, 70], 1);
    expect(style(first, 'transform') + style(first, 'scale')).to.equal('nonenone');
  });

  for (const sizing of ['content-box', 'border-box'])
    it(`glides padding and borders, as a ${sizing}`, async () => {
      const root = await layout(`<p style="box-sizing: ${sizing}; border: 0 solid">One</p><p>Two</p>`);
      const grow = () => Object.assign(root.querySelector('p').style, { padding: '40px', borderWidth: '6px' });
      await glide(root, 'p, h2', grow);
      expect(root.querySelector('mc-layout').problems).to.eql([]);
    });

  it('closes up over a removed item', async () => {
    const root = await layout('<p>One</p><p class="it">Two</p>');
    await glide(root, '.it, h2', () => root.querySelector('p').remove());
  });

  for (const css of [
    'display: flex; flex-wrap: wrap; gap: 8px',
    'display: grid; grid-template-columns: 1fr 1fr 1fr',
    'display: flex; direction: rtl',
  ])
    it(`has no jump in ${css}`, async () => {
      const root = await layout(
        '<div style="min-width: 300px; height: 30px"></div>'.repeat(3),
        `resize style="${css}"`,
      );
      await glide(
        root,
        'mc-layout > *, h2',
        () =>
          (root.querySelector('mc-layout').firstChild.style.cssText =
            'flex: 0 1 900px; grid-column: span 3; height: 90px'),
      );
    });

  it('goes on from where it is when it is interrupted, and leaves nothing', async () => {
    const root = await layout('<div id="it" style="height: 20px"></div>', 'resize');
    const [tag, item] = root.querySelectorAll('mc-layout, #it');
    tag.duration = 400;
    await frames();
    item.style.height = '220px';
    await Promise.resolve();
    await waitUntil(() => item.offsetHeight > 40);
    await frames(1);
    await new Promise((resolve) => setTimeout(resolve));
    const reached = item.offsetHeight;
    item.style.height = '10px';
    await Promise.resolve();
    expect(item.offsetHeight).to.be.within(40, reached + 1);
    await waitUntil(() => !root.getAnimations({ subtree: true }).length);
    expect([item.offsetHeight, tag.offsetHeight]).to.eql([10, 10]);
  });
});

describe('an item with a key', () => {
  it('glides from the place of the one that it replaces, even with a new parent', async () => {
    const rows = (...ids) => `<tbody>${ids.map((id) => `<tr id="${id}"><td>Row</td></tr>`).join('')}</tbody>`;
    const root = await layout(`<table>${rows('a', 'b', 'c')}</table>`, 'selector="tr" enter="fade-in" exit="fade-out"');
    await glide(root, '#a', () => (root.querySelector('table').innerHTML = rows('c', 'b', 'a')));
    expect(root.querySelectorAll('tr')).to.have.length(3);
  });

  it('takes over from one that is hidden, with its size', async () => {
    const root = await layout(
      '<div data-mc-key="k" style="width: 50px; height: 9px"></div><div data-mc-key="k" hidden style="margin-left: 200px; width: 150px; height: 29px"></div>',
    );
    const middle = await glide(root, '[data-mc-key]', () =>
      root.querySelectorAll('[data-mc-key]').forEach((item) => (item.hidden = !item.hidden)),
    );
    expectNear([middle[0] - root.getBoundingClientRect().x, ...middle.slice(2)], [100, 100, 19], 1);
  });
});
