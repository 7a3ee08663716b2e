import { press } from '../../support/input.js';
import { expect, expectNear, frames, page, style, waitUntil } from '../../support/page.js';

/** Its sources are open from the start, and take for ever to close. */
const opened = (html, cause, effect = 'from="opacity: 0"') =>
  page(`${html}<mc-trigger ${cause}><mc-effect ${effect} duration="1000s"></mc-effect></mc-trigger>`);

const boxOf = (element) => ['x', 'y', 'width', 'height'].map((side) => element.getBoundingClientRect()[side]);

describe('what closes keeps its place and look', () => {
  it('when its script takes its position away too, as Bootstrap does', async () => {
    const root = await opened(
      '<style>p { position: absolute; display: none } p.show { display: block; color: red }</style><p class="show">Menu</p>',
      'source="p" while=".show"',
    );
    const p = root.querySelector('p');
    p.style.cssText = 'inset: 0 0 auto auto; transform: translate(-40px, 30px)';
    await frames();
    const before = boxOf(p);
    p.style.cssText = p.className = '';
    await frames();
    expectNear(boxOf(p), before);
    expect(style(p, 'color')).to.equal('rgb(255, 0, 0)');
  });

  const WRAPPED = [
    '<button class="on">Menu</button><nav><p>One</p></nav>',
    'source="button" while=".on"',
    'selector="nav p" from="opacity: 0"',
  ];
  for (const [when, steps] of Object.entries({
    'just before': 'hw',
    'just after': 'wh',
    'frames later, as Alpine does': 'wfh',
  }))
    it(`when its wrapper is hidden ${when}`, async () => {
      const root = await opened(...WRAPPED);
      const [button, nav] = root.querySelectorAll('button, nav');
      for (const step of steps)
        await { h: () => (nav.style.display = 'none'), w: () => (button.className = ''), f: frames }[step]();
      await frames();
      expect(nav.firstChild.checkVisibility()).to.equal(true);
      root.lastChild.remove();
      await waitUntil(() => !nav.checkVisibility());
    });

  it('but a wrapper that was hidden long before does not come back', async () => {
    const root = await opened(...WRAPPED);
    root.querySelector('nav').hidden = true;
    await frames();
    root.querySelector('button').className = '';
    await frames();
    expect(root.querySelector('nav').checkVisibility()).to.equal(false);
  });

  for (const order of ['<p id="old">A</p><p id="new" hidden>B</p>', '<p id="new" hidden>B</p><p id="old">A</p>'])
    it(`and gives its room to the panel that opens, in ${order}`, async () => {
      const root = await opened(`<div style="border: 9px solid">${order}</div>`, 'source="p" while=":not([hidden])"');
      const [old, fresh] = ['#old', '#new'].map((id) => root.querySelector(id));
      const before = boxOf(old);
      [old.hidden, fresh.hidden] = [true, false];
      await frames();
      expectNear([...boxOf(old), ...boxOf(fresh)], [...before, ...before]);
    });
});

describe('an accordion', () => {
  const fold = (attributes, inside) =>
    opened(
      `<details ${attributes}><summary>Why</summary><div style="overflow: clip">${inside}</div></details>`,
      'source="details" while="[open]"',
      'selector=":triggeringElement div" from="height: 0"',
    );

  it('closes from the height that it has now', async () => {
    const root = await fold('open', '<p style="height: 80px; margin: 0"></p>');
    root.querySelector('p').style.height = '300px';
    await frames();
    root.querySelector('details').open = false;
    await frames();
    expectNear([root.querySelector('details div').offsetHeight], [300], 1);
  });

  it('opens at once for a link that leads into it', async () => {
    const root = await fold('', '<p id="deep" style="height: 80px; margin: 0"></p>');
    location.hash = '#deep';
    root.querySelector('details').open = true;
    await frames();
    location.hash = '';
    expect(root.querySelector('details div').offsetHeight).to.equal(80);
  });
});

describe('a menu that is closing', () => {
  const MENU = `<style>nav:not(.show) { display: none }</style><input id="before"><nav class="show"><input id="item"></nav><input id="after">`;

  it('is passed over by Tab', async () => {
    const root = await opened(MENU, 'source="nav" while=".show"');
    root.querySelector('#before').focus();
    root.querySelector('nav').className = '';
    await frames();
    await press('Tab');
    expect([document.activeElement.id, style(root.querySelector('nav'), 'display')]).to.eql(['after', 'block']);
  });

  it('gives up the focus, and takes it when a script opens it again', async () => {
    const root = await opened(MENU, 'source="nav" while=".show"');
    const [nav, item] = root.querySelectorAll('nav, #item');
    item.focus();
    nav.className = '';
    await frames();
    expect(item.matches(':focus')).to.equal(false);
    nav.className = 'show';
    item.focus();
    await frames();
    expect(document.activeElement.id).to.equal('item');
  });
});
