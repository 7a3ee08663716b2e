import {
  boxes,
  effect,
  expect,
  expectNear,
  frames,
  messages,
  page,
  reaches,
  style,
  waitUntil,
} from '../../support/page.js';

const react = (effects, attributes = '', scene = boxes(3)) =>
  page(`${scene}<mc-trigger event="click" source=".box" ${attributes}>${effects}</mc-trigger>`);
const own = (attributes) => `<mc-effect ${attributes}></mc-effect>`;
const all = (root, property) => [...root.querySelectorAll('.box')].map((box) => style(box, property));
const first = (root) => root.querySelector('.box');

describe('reactions', () => {
  it('animate the element that set them off, from where the last one left it', async () => {
    const root = await react(own('to="width: +=10" duration="0"'));
    for (const index of [1, 1, 2]) root.querySelectorAll('.box')[index].click();
    expect(all(root, 'width')).to.eql(['0px', '20px', '10px']);
  });

  it('keep their result above a clip that compiles again', async () => {
    const root = await page(
      `<mc-clip>${boxes()}${effect('to="width: 10"')}<mc-trigger event="click" source=".box">${own('to="width: 20" duration="0"')}</mc-trigger></mc-clip>`,
    );
    const clip = root.lastChild;
    clip.finish();
    first(root).click();
    clip.insertAdjacentHTML('beforeend', boxes());
    await clip.ready;
    expect(all(root, 'width')).to.eql(['20px', '10px']);
  });

  for (const [overlap, width] of [
    ['queue', '300px'],
    ['ignore', '100px'],
  ]) {
    it(`end on ${width} after three quick firings with overlap="${overlap}"`, async () => {
      const root = await react(own('to="width: +=100" duration="40"'), `overlap="${overlap}"`);
      for (let count = 0; count < 3; count++) first(root).click();
      await reaches(first(root), 'width', width);
      await frames(6);
      expect(style(first(root), 'width')).to.equal(width);
    });
  }

  it('replace a running one with no jump, and leave its other parts running', async () => {
    const root =
      await page(`${boxes()}<mc-trigger event="a">${effect('to="x: 500; y: 500" duration="600"')}</mc-trigger>
      <mc-trigger event="b">${effect('to="x: 10" duration="50"')}</mc-trigger>`);
    document.dispatchEvent(new Event('a'));
    await waitUntil(() => parseFloat(style(first(root), 'translate')) > 30);
    await frames(1);
    const before = style(first(root), 'translate').split(' ').map(parseFloat);
    document.dispatchEvent(new Event('b'));
    expectNear(style(first(root), 'translate').split(' '), before, 1);
    await reaches(first(root), 'translate', '10px 500px');
  });

  it("come back to the element's own value however often they are interrupted, and let go", async () => {
    const root = await react(
      own('from="opacity: 0" duration="150"') + own('to="scale: 2" repeats="2" alternate duration="75"'),
    );
    for (let count = 0; count < 4; count++) {
      first(root).click();
      await frames(2);
    }
    await waitUntil(() => !first(root).getAnimations().length);
    expect([style(first(root), 'opacity'), style(first(root), 'scale')]).to.eql(['1', 'none']);
  });

  it('take one property from a batch, and leave the batch its others', async () => {
    const root =
      await page(`${boxes(6)}<mc-trigger event="a">${effect('to="x: 50; opacity: 0.5" duration="300"')}</mc-trigger>
<mc-trigger event="b"><mc-effect selector=".box:@index==0" to="opacity: 0.9" duration="0"></mc-effect></mc-trigger>`);
    document.dispatchEvent(new Event('a'));
    document.dispatchEvent(new Event('b'));
    await reaches(first(root), 'translate', '50px');
    expect(all(root, 'opacity').slice(0, 2)).to.eql(['0.9', '0.5']);
  });

  it('bring an element back with the display that an exit took from it', async () => {
    const root =
      await page(`<div class="box" style="display: flex"></div><mc-trigger event="a">${effect('preset="disappear" options="hide: display"')}</mc-trigger>
<mc-trigger event="b">${effect('preset="appear"')}</mc-trigger>`);
    expect(['a', 'b'].map((type) => (document.dispatchEvent(new Event(type)), style(first(root), 'display')))).to.eql([
      'none',
      'flex',
    ]);
  });

  for (const [selector, widths] of Object.entries({
    '.box:triggeringElement': '.x...',
    '.box:not(triggeringElement)': 'x.xxx',
    ':triggeringElement + .box': '..x..',
    '.box:@index>2': '...xx',
    '.box:@index<=1': 'xx...',
    '.box:@index odd': '.x.x.',
    '.box:@index even:@index==1': '..x..',
    '.box:not(triggeringElement):@index>=@params.from': '...xx',
  })) {
    it(`pick ${selector}`, async () => {
      const root = await react(
        own(`selector="${selector}" to="width: 1" duration="0"`),
        'params="from: 2"',
        '<div class="box"><b></b></div>'.repeat(5),
      );
      root.querySelectorAll('b')[1].click();
      expect(
        all(root, 'width')
          .map((width) => (width === '1px' ? 'x' : '.'))
          .join(''),
      ).to.equal(widths);
    });
  }

  it('keep inside their clip, take its parameters, and do not play it', async () => {
    const root = await page(`${boxes()}<mc-clip params="w: 7">${boxes()}${effect('to="height: 50"')}
      <mc-trigger event="click">${effect('to="width: @params.w" duration="0"')}</mc-trigger></mc-clip>`);
    const clip = root.querySelector('mc-clip');
    clip.click();
    expect([all(root, 'width'), clip.paused, messages(clip)]).to.eql([['0px', '7px'], true, []]);
  });

  it('report a faulty effect before any firing, and run the rest', async () => {
    const root = await react(own('easing="nope"') + own('to="width: 5" duration="0"'));
    expect(messages(root.querySelector('mc-trigger')).join()).to.include('unknown easing');
    first(root).click();
    expect(style(first(root), 'width')).to.equal('5px');
  });

  it('count firings for each source, also one that is added later', async () => {
    const root = await react(own('to="width: +=1" duration="0"'), 'limit="2"', boxes());
    root.insertAdjacentHTML('beforeend', boxes());
    for (const box of root.querySelectorAll('.box')) for (let count = 0; count < 3; count++) box.click();
    expect(all(root, 'width')).to.eql(['2px', '2px']);
  });
});

describe('named events', () => {
  it('reach triggers anywhere, with their parameters and their source', async () => {
    const root = await page(`<div class="box" data-w="30"></div>${boxes()}
      <mc-trigger event="click" source=".box" fire="Grow" params="w: @attribute(data-w, 5)"></mc-trigger>
      <mc-trigger event="grow">${own('to="width: @params.w" duration="0"')}</mc-trigger>
      <mc-clip>${own('duration="60s"')}<mc-trigger event="grow"></mc-trigger></mc-clip>`);
    first(root).click();
    expect([all(root, 'width'), root.querySelector('mc-clip').paused]).to.eql([['30px', '0px'], false]);
  });

  it('stop after 100 that fire one another', async () => {
    const root = await page(
      `${boxes()}<mc-trigger event="ping" fire="ping ping">${effect('to="width: +=1" duration="0"')}</mc-trigger>`,
    );
    const trigger = root.querySelector('mc-trigger');
    // A slow machine would meet the limit on time first.
    const now = performance.now();
    performance.now = () => now;
    document.dispatchEvent(new Event('ping'));
    await trigger.ready;
    delete performance.now;
    expect(messages(trigger).join()).to.include('events kept firing');
    expect(style(first(root), 'width')).to.equal('201px');
  });
});

describe('a hover that came during another reaction', () => {
  it('turns back only its own part of a transform', async () => {
    const root = await page(`${boxes()}
      <mc-trigger event="enter" source=".box"><mc-effect from="x: 60" duration="1000s"></mc-effect></mc-trigger>
      <mc-trigger event="hover" source=".box"><mc-effect to="y: -10" duration="200"></mc-effect></mc-trigger>`);
    const box = root.querySelector('.box');
    const point = (type) => box.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'mouse' }));
    box.dispatchEvent(new Event('enter'));
    point('pointerover');
    await waitUntil(() => style(box, 'translate').endsWith(' -10px'));
    point('pointerout');
    expect(style(box, 'translate')).to.match(/^59[\d.]*px -/);
    await waitUntil(() => /^59[\d.]*px$/.test(style(box, 'translate')));
  });
});
