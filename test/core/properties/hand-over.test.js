import {
  at,
  effect,
  expect,
  expectMatrix,
  expectNear,
  faulty,
  messages,
  mount,
  oneBox,
  style,
  styledBox,
} from '../../support/page.js';

describe('an effect that takes over halfway starts from what shows, for', () => {
  it('an unregistered custom property', async () =>
    expectNear([at(await oneBox('from="--a: 0" to="--a: 10"', 'at="250" to="--a: 15"'), 500, '--a')], [10]));

  it('a part of a transform', async () =>
    expectMatrix(
      at(await oneBox('to="translateX: 100"', 'at="250" to="translateX: 150"'), 500, 'transform'),
      'translateX(100px)',
    ));

  it('an opacity that the page has made important', async () => {
    const clip = await mount(`<mc-clip><style>.box { opacity: 1 !important }</style><p class="box"></p>
      ${effect('preset="fade-in"')}${effect('at="250" to="opacity: 0"')}</mc-clip>`);
    expectNear([at(clip, 500, 'opacity')], [0.25], 0.01);
  });
});

describe("a target's own", () => {
  for (const matrix of ['matrix(-1, 0, 0, 1, 0, 0)', 'matrix(1, 0, 0, -1, 0, 0)'])
    it(`mirror image ${matrix} stays as it moves`, async () =>
      expectMatrix(
        at(await styledBox(`transform: ${matrix}`, 'to="translateX: 100"'), 250, 'transform'),
        `translateX(50px) ${matrix}`,
      ));

  it('height is measured while the page hides it for good', async () => {
    const clip =
      await mount(`<mc-clip><style>.box { height: auto; display: none !important }</style><div class="box"><p style="height: 80px; margin: 0"></p></div>
      ${effect('preset="appear"')}${effect('from="height: 0"')}</mc-clip>`);
    expectNear([at(clip, 250, 'height')], [40]);
  });

  it('attribute, if the page sets it meanwhile, comes back as the page set it', async () => {
    const clip = await mount(
      '<mc-clip><svg><circle r="1"/></svg><mc-effect selector="circle" to="attr.r: 9"></mc-effect></mc-clip>',
    );
    const circle = clip.querySelector('circle');
    clip.currentTime = 250;
    circle.setAttribute('r', '3');
    await clip.ready;
    clip.currentTime = 0;
    expect(circle.getAttribute('r')).to.equal('3');
  });
});

describe('a custom property', () => {
  it('blends colours beyond sRGB', async () => {
    const clip = await styledBox('color: var(--c)', 'from="--c: oklab(0.2 0 0)" to="--c: oklab(0.8 0 0)"');
    clip.currentTime = 250;
    expectNear([/[\d.]+/.exec(style(clip.firstChild, 'color'))[0]], [0.5], 0.01);
  });

  it('that the page has not registered cannot be layered, and that is reported', async () => {
    const clip = await faulty(`<mc-clip><p class="box"></p>${effect('to="--a: 1" composite="add"')}</mc-clip>`);
    expect(clip.problems.map(({ attribute }) => attribute)).to.eql(['composite']);
    expect(messages(clip)[0]).to.include('--a');
  });
});
