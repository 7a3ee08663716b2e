import {
  allAt,
  at,
  boxes,
  effect,
  expect,
  expectNear,
  expectOver,
  mount,
  oneBox,
  style,
  styledBox,
} from '../../support/page.js';

describe('CSS values', () => {
  it('reads a variable in a shorthand from each target, also when it was pasted with an invisible character', async () => {
    const clip = await mount(`<mc-clip><div class="box" style="--gap: 1px 2px"></div>
      <div class="box" style="--gap: 3px 4px"></div>${effect('to="padding: var\u200b(--gap)"')}</mc-clip>`);
    expect(allAt(clip, 500, 'padding-left')).to.eql(['2px', '4px']);
  });

  it('takes a missing side from the target', async () => {
    expectOver(await styledBox('width: 20px', 'to="width: 120px"'), 'width', { 0: 20, 250: 70, 500: 120 });
    expectOver(await styledBox('width: 20px', 'from="width: 120px"'), 'width', { 0: 120, 250: 70, 500: 20 });
  });

  for (const list of [
    'marginLeft: 80px',
    'margin-left 80',
    'MARGIN-LEFT:80PX;',
    '{"marginLeft": 80}',
    'margin: 1 2 3 80',
  ]) {
    it(`reads the list ${list}`, async () => expectOver(await oneBox(`to='${list}'`), 'margin-left', { 250: 40 }));
  }

  it('gives numbers the unit that their property takes', async () => {
    const clip = await oneBox('to="x: 40; rotate: 90; scale: 3; filter: blur(4); line-height: 2; z-index: 4"');
    const names = ['translate', 'rotate', 'scale', 'filter', 'line-height', 'z-index'];
    expect(names.map((name) => at(clip, 500, name))).to.eql(['40px', '90deg', '3', 'blur(4px)', '20px', '4']);
  });

  for (const colour of ['blue', '#00f', 'rgb(0 0 255)', 'hsl(240deg 100% 50%)', 'var(--ink)']) {
    it(`blends to the colour ${colour}`, async () => {
      const clip = await styledBox('color: rgb(200, 0, 55); --ink: blue', `to="color: ${colour}"`);
      expect(at(clip, 250, 'color')).to.equal('rgb(100, 0, 155)');
    });
  }

  it('blends wide-gamut colours', async () => {
    const clip = await oneBox('from="color: oklab(0.2 0 0)" to="color: oklab(0.8 0 0)"');
    expect(at(clip, 250, 'color')).to.equal('oklab(0.5 0 0)');
  });

  it('blends mixed units', async () => {
    expectOver(await oneBox('from="width: 10em" to="width: calc(50% - 100px)"'), 'width', {
      0: 100,
      250: 250,
      500: 400,
    });
  });

  it('chains a shorthand with its longhands', async () => {
    const clip = await oneBox('to="padding: 10px 20px"', 'at="500" to="padding-left: 60px"');
    expectOver(clip, 'padding-left', { 250: 10, 750: 40 });
    expectOver(clip, 'padding-top', { 250: 5, 750: 10 });
  });

  it('blends a shorthand whose other longhands are left at their defaults', async () => {
    const clip = await styledBox('background: black', 'to="background: rgb(200, 0, 0)"');
    expect(at(clip, 250, 'background-color')).to.equal('rgb(100, 0, 0)');
  });

  it('follows a variable inside a shorthand', async () => {
    const clip = await styledBox(
      'background: black; border: 0 solid; --ink: red',
      'to="background: var(--ink); border: 4px solid var(--ink)"',
    );
    expect(at(clip, 500, 'border-left-width')).to.equal('4px');
    const box = clip.querySelector('.box');
    box.style.setProperty('--ink', 'blue');
    expect(style(box, 'background-color')).to.equal('rgb(0, 0, 255)');
  });

  it('moves to and from height: auto, and rests on auto', async () => {
    const clip = await mount(`<mc-clip><div class="box" style="height: 0"><p style="height: 80px; margin: 0"></p></div>
      ${effect('to="height: auto"')}${effect('at="1000" to="height: 0"')}</mc-clip>`);
    expectOver(clip, 'height', { 0: 0, 250: 40, 700: 80, 1250: 40, 1500: 0 });
    clip.currentTime = 700;
    clip.querySelector('p').style.height = '120px';
    expect(style(clip.querySelector('.box'), 'height')).to.equal('120px');
  });

  it('moves to a height that the page leaves at auto', async () => {
    const clip = await mount(`<mc-clip><div id="a"><p style="height: 80px; margin: 0"></p></div>
      <mc-effect selector="#a" from="height: 0"></mc-effect></mc-clip>`);
    expectOver(clip, 'height', { 0: 0, 250: 40, 500: 80 }, '#a');
  });

  it('moves from an offset that the page leaves at auto', async () => {
    expectOver(await styledBox('position: relative', 'to="left: 100px"'), 'left', { 250: 50 });
  });

  it('flips a discrete value halfway', async () => {
    expectOver(await oneBox('to="text-align: right"'), 'text-align', { 249: 'start', 251: 'right' });
  });

  describe('display', () => {
    it('stays shown for the whole of its effect', async () => {
      const clip = await oneBox('at="100" duration="333" to="display: none"', 'at="900" to="display: flex"');
      expectOver(clip, 'display', { 0: 'block', 432: 'block', 433: 'none', 899: 'none', 901: 'flex', 1400: 'flex' });
    });

    it('opens a hidden panel to its own height', async () => {
      const clip =
        await mount(`<mc-clip><div class="box" style="display: none; height: auto"><p style="height: 80px; margin: 0"></p></div>
        ${effect('from="height: 0" to="display: block; height: auto"')}</mc-clip>`);
      expectOver(clip, 'height', { 250: 40, 500: 80 });
    });
  });

  it('adds relative values to the start value', async () => {
    const clip = await styledBox(
      'width: 50px',
      'to="width: +=100"',
      'at="500" to="width: -=2em"',
      'at="1000" from="width: +=10%"',
    );
    expectOver(clip, 'width', { 250: 100, 500: 150, 999.99: 130, 1000: 230, 1500: 130 });
  });

  it('adds relative values to rotate and scale when they are none', async () => {
    const clip = await oneBox('to="rotate: +=90; scale: +=1; x: -=10"');
    expect(['rotate', 'scale', 'translate'].map((name) => at(clip, 250, name))).to.eql(['45deg', '1.5', '-5px']);
  });

  it('staggers inside a larger value, across units, and between colours', async () => {
    const to = 'filter: blur(@stagger(0px, 8px)); width: @stagger(100px, 30%); color: @stagger(black, white)';
    const clip = await mount(`<mc-clip>${boxes(3)}${effect(`to="${to}" delay="@stagger(0, 0.4s)"`)}</mc-clip>`);
    expect(clip.duration).to.equal(900);
    expect(allAt(clip, 900, 'filter').slice(1)).to.eql(['blur(4px)', 'blur(8px)']);
    expectNear(allAt(clip, 900, 'width'), [100, 200, 300]);
    const context = document.createElement('canvas').getContext('2d');
    context.fillStyle = allAt(clip, 900, 'color')[1];
    context.fillRect(0, 0, 1, 1);
    expectNear([...context.getImageData(0, 0, 1, 1).data], [128, 128, 128, 255], 1);
  });

  it('writes no style or class attribute', async () => {
    const clip = await mount(
      `<mc-clip><p></p><mc-effect selector="p" to="x: 5; color: red; scaleX: 2; --a: 1"></mc-effect></mc-clip>`,
    );
    clip.currentTime = 250;
    expect(clip.querySelector('p').getAttributeNames()).to.eql([]);
  });
});

describe('custom properties', () => {
  it('blends one that is not registered, and leaves it unregistered', async () => {
    const clip = await mount(`<mc-clip><div class="box" style="--w: 20px; width: var(--w)"></div>
      <p style="width: var(--w, 7px)"></p>${effect('to="--w: 120px"')}</mc-clip>`);
    expectOver(clip, '--w', { 0: '20px', 125: '45px', 500: '120px' });
    expectOver(clip, 'width', { 125: 45 });
    expectOver(clip, 'width', { 125: 7 }, 'p');
  });

  it('blends colours, and starts from nothing when the property is not set', async () => {
    const clip = await styledBox('--ink: black', 'to="--ink: #c80000; --turn: 90deg"');
    expectOver(clip, '--ink', { 250: 'rgb(100, 0, 0)' });
    expectOver(clip, '--turn', { 0: '', 250: '45deg' });
  });

  it('leaves a registered one to the browser', async () => {
    CSS.registerProperty({ name: '--count', syntax: '<length>', inherits: false, initialValue: '0px' });
    expectOver(await oneBox('to="--count: 2em"'), '--count', { 200: '8px', 500: '20px' });
  });

  it('shows the right value while playing', async () => {
    const clip = await oneBox('from="--n: 0" to="--n: 1000" duration="10s"');
    clip.play();
    clip.currentTime = 4000;
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    expectNear([style(clip.querySelector('.box'), '--n')], [clip.currentTime / 10], 0.5);
  });
});

describe('gradients', () => {
  it('blend when they differ only in their numbers, from the one that the page has', async () => {
    const clip = await styledBox(
      'background: linear-gradient(0deg, #000 10%, #fff)',
      'to="background-image: linear-gradient(0.25turn, #c80000 30%, white)"',
    );
    expect(at(clip, 250, 'background-image')).to.equal(
      'linear-gradient(45deg, rgb(100, 0, 0) 20%, rgb(255, 255, 255))',
    );
  });
});
