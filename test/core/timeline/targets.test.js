import { click, moveTo, pointOn } from '../../support/input.js';
import {
  allAt,
  at,
  boxes,
  effect,
  expect,
  expectMatrix,
  expectNear,
  faulty,
  frames,
  messages,
  mount,
  page,
  rectOf,
  style,
  waitUntil,
} from '../../support/page.js';

describe('pseudo-elements', () => {
  const CSS =
    '<style>a::after, b::before { content: ""; display: block; width: 20px; height: 2px; transform: translateY(3px) }</style>';
  const of = (element, pseudo, name) => getComputedStyle(element, pseudo).getPropertyValue(name);

  it('start from their own values, apart from their element and from each other', async () => {
    const clip = await mount(
      `<mc-clip>${CSS}<a></a><b></b><i></i><mc-effect selector="a::after, b:before, i" to="width: 40; scaleX: 3; opacity: 0" delay="@stagger(0, 0)"></mc-effect>
      <mc-effect selector="a" to="opacity: 0.8"></mc-effect></mc-clip>`.replace('<i>', '<i style="display: block">'),
    );
    const [a, b, i] = clip.querySelectorAll('a, b, i');
    clip.currentTime = 250;
    expectNear(
      [
        of(a, '::after', 'width'),
        of(b, '::before', 'opacity'),
        style(a, 'opacity'),
        style(b, 'opacity'),
        style(i, 'opacity'),
      ],
      [30, 0.5, 0.9, 1, 0.5],
      0.01,
    );
    expectMatrix(of(a, '::after', 'transform'), 'translateY(3px) scaleX(2)');
  });

  it('take a preset, and a reaction on the source', async () => {
    await moveTo([500, 400]);
    const root = await page(`${CSS}<a href="#" style="display: block; width: 90px">Link</a>
      <mc-trigger event="hover" source="a"><mc-effect selector="::after" to="width: 90" duration="30"></mc-effect></mc-trigger>
      <mc-clip><b>x</b><mc-effect selector="b::before" preset="fade-in"></mc-effect></mc-clip>`);
    const [link, b] = root.querySelectorAll('a, b');
    expect([of(b, '::before', 'visibility'), style(b, 'visibility')]).to.eql(['hidden', 'visible']);
    await moveTo(pointOn(link));
    await waitUntil(() => of(link, '::after', 'width') === '90px');
  });

  it('fade a backdrop with its dialog', async () => {
    const root = await page(
      `<dialog>Hi</dialog><button></button><mc-trigger source="dialog" while="[open]"><mc-effect selector="::backdrop" from="opacity: 0" duration="60s"></mc-effect></mc-trigger>`,
    );
    const dialog = root.querySelector('dialog');
    root.querySelector('button').onclick = () => dialog.showModal();
    await click(root.querySelector('button'));
    await frames();
    expect([of(dialog, '::backdrop', 'opacity') < 0.2, style(dialog, 'opacity')]).to.eql([true, '1']);
    dialog.close();
  });

  it('are reported when they are not there, or given what only an element takes', async () => {
    const clip = await faulty(
      `<mc-clip>${CSS}<a>A</a><mc-effect selector="a::before" to="opacity: 0"></mc-effect><mc-effect selector="a::after" preset="type"></mc-effect></mc-clip>`,
    );
    expect(messages(clip).join()).to.include('has no ::before').and.include('takes only CSS properties');
  });
});

describe('a stagger', () => {
  const widths = async (args, css = '') =>
    allAt(
      await mount(
        `<mc-clip style="display: grid; grid: auto-flow 50px / repeat(3, 50px); ${css}">${'<p style="margin: 0; width: 50px"><b class="box" style="display: block"></b></p>'.repeat(6)}${effect(`to="width: @stagger(0, 100, ${args})"`)}</mc-clip>`,
      ),
      500,
      'width',
    );

  it('goes by distance on the page in a grid', async () => {
    const far = Math.hypot(100, 50);
    const fromCorner = [0, 50, 100, 50, Math.hypot(50, 50), far].map((distance) => (100 * distance) / far);
    expectNear(await widths('start, linear, grid'), fromCorner);
    expectNear(await widths('start, linear, grid', 'direction: rtl'), fromCorner);
    expectNear(await widths('bottom-right, linear, grid'), fromCorner.toReversed());
    expectNear(await widths('center, linear, grid'), [100, 0, 100, 100, 0, 100]);
    expectNear(await widths('top, linear, grid'), [0, 0, 0, 100, 100, 100]);
  });

  it('spreads from a word in plain order too, and reports one that it does not know', async () => {
    expectNear(await widths('end'), [100, 80, 60, 40, 20, 0]);
    expectNear(await widths('center'), [100, 60, 20, 20, 60, 100]);
    for (const args of ['top', 'middle, linear, grid'])
      expect(
        messages(await faulty(`<mc-clip>${boxes(2)}${effect(`delay="@stagger(0, 9, ${args})"`)}</mc-clip>`)).join(),
      ).to.include('a side or a corner');
  });
});

describe('a preset named by a dynamic value', () => {
  it("is each target's own, with its own timing, and a wrong one leaves the others playing", async () => {
    const clip =
      await faulty(`<mc-clip>${['fade-in', 'fly-out', 'fade-inn', 'count'].map((name) => `<p class="box" data-in="${name}">80</p>`).join('')}
      ${effect('preset="@attribute(data-in)"')}</mc-clip>`);
    expect([clip.duration, allAt(clip, 0, 'visibility'), clip.children[3].textContent]).to.eql([
      1500,
      ['hidden', 'visible', 'visible', 'visible'],
      '0',
    ]);
    expect([allAt(clip, 700, 'visibility')[1], messages(clip).length, messages(clip)[0].includes('"fade-in"')]).to.eql([
      'hidden',
      1,
      true,
    ]);
  });
});

describe('move-to', () => {
  const move = `<mc-clip>${boxes()}${effect('preset="move-to" options="target: #basket"')}</mc-clip>`;
  const basket = '<p id="basket" style="margin: 70px; height: 9px"></p>';

  it('finds a target outside its scene, but not outside its confinement', async () => {
    const clip = await mount(move + basket);
    clip.finish();
    expectNear(
      [rectOf(clip, '.box').x, rectOf(clip, '.box').y],
      ['x', 'y'].map((axis) => clip.nextSibling.getBoundingClientRect()[axis]),
    );
    expect(messages(await faulty(`<div data-mc-confine>${move}</div>${basket}`)).join()).to.include('within reach');
  });
});

describe('media', () => {
  const [YES, NO] = ['media="(min-width: 1px)"', 'media="(max-width: 1px)"'];

  it('leaves out an effect or a group, and what follows moves up', async () => {
    const clip = await mount(
      `<mc-clip>${boxes()}<mc-sequence>${effect(`${NO} preset="fade-in"`)}<mc-group ${NO}>${effect('to="width: 9"')}</mc-group>${effect(`${YES} to="width: 100"`)}</mc-sequence></mc-clip>`,
    );
    expect([clip.duration, at(clip, 0, 'visibility'), at(clip, 250, 'width')]).to.eql([500, 'visible', '50px']);
  });

  it('leaves out a clip with its triggers, and hides nothing', async () => {
    const clip = await mount(
      `<mc-clip ${NO} autoplay>${boxes()}${effect('preset="fade-in"')}<mc-trigger event="view" source=".box"><mc-effect to="width: 9" duration="0"></mc-effect></mc-trigger></mc-clip>`,
    );
    await frames();
    expect([clip.duration, clip.getAnimations({ subtree: true })]).to.eql([0, []]);
    clip.media = 'all';
    await waitUntil(() => clip.duration === 500 && style(clip.firstChild, 'width') === '9px');
  });

  it('follows its query as the window changes', async () => {
    const frame = (await page('<iframe style="width: 300px"></iframe>')).querySelector('iframe');
    await frames();
    const root = await page(
      `<mc-clip>${boxes()}${effect('media="(min-width: 500px)" to="opacity: 0"')}<mc-trigger media="(min-width: 500px)" event="load"><mc-effect selector=".box" to="height: 7px" duration="0"></mc-effect></mc-trigger></mc-clip>`,
    );
    const clip = frame.contentDocument.body.appendChild(root.querySelector('mc-clip'));
    for (const [width, duration] of [
      [300, 0],
      [600, 500],
      [300, 0],
    ]) {
      frame.style.width = `${width}px`;
      await waitUntil(() => clip.duration === duration);
    }
    expect(clip.firstChild.getAnimations()).to.eql([]);
  });

  it('reports a query that is none, and no other', async () => {
    const said = async (query) =>
      messages(await faulty(`<mc-clip>${boxes()}${effect(`media="${query}" to="x: 1"`)}</mc-clip>`)).join();
    for (const query of ['(min-width: 700)', 'min-width: 700px', '(min-widht: 1px)'])
      expect(await said(query), query).to.include('not understood');
    for (const query of [
      'print',
      'not all',
      'only print and (min-width: 1px)',
      '(width < 1px) and (hover), print',
      '(width < 1px) or (height < 1px)',
    ])
      expect(await said(query), query).to.equal('');
  });
});
