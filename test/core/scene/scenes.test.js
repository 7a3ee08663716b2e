import {
  allAt,
  at,
  boxes,
  effect,
  expect,
  expectNear,
  expectOver,
  faulty,
  mount,
  oneBox,
  page,
  style,
} from '../../support/page.js';

const grow = effect('to="width: 100"');

describe('scenes', () => {
  it('keeps selectors inside the clip', async () => {
    const clip = await mount(`${boxes()}<mc-clip>${boxes()}${grow}</mc-clip>`);
    clip.finish();
    expectNear(
      [...clip.parentNode.querySelectorAll('.box')].map((box) => style(box, 'width')),
      [0, 100],
    );
    expect(clip.scene).to.equal(clip);
  });

  it('never targets its own tags', async () => {
    const clip = await mount(
      `<mc-clip>${boxes()}<mc-effect selector="> *" to="width: @stagger(10, 30)"></mc-effect>${boxes()}</mc-clip>`,
    );
    expectNear(allAt(clip, 500, 'width'), [10, 30]);
  });

  it('animates the children of an effect with no selector', async () => {
    const clip = await mount(
      `<mc-clip><mc-effect to="width: @stagger(10, 30)">${boxes()}<br>${boxes()}</mc-effect></mc-clip>`,
    );
    expectNear(allAt(clip, 500, 'width'), [10, 30]);
  });

  it('isolates a template in both directions', async () => {
    const clip = await mount(`<style>p { margin-left: 9px }</style><div style="color: red"><p id="outer"></p>
      <mc-clip><template><style>p, div { padding-left: 7px }</style><p class="box" style="width: 0"></p></template>${grow}</mc-clip></div>`);
    const inner = clip.scene.querySelector('p');
    expect(clip.scene).to.be.instanceOf(ShadowRoot);
    expect(['margin-left', 'padding-left', 'color'].map((name) => style(inner, name))).to.eql([
      '0px',
      '7px',
      'rgb(0, 0, 0)',
    ]);
    expect(style(document.querySelector('#outer'), 'padding-left')).to.equal('0px');
    expectOver(clip, 'width', { 250: 50 });
  });

  it('takes effects from inside a template, and follows its changes', async () => {
    const clip = await mount(
      `<mc-clip><template>${boxes()}<mc-effect selector="> div" to="width: 100"></mc-effect></template></mc-clip>`,
    );
    const template = clip.querySelector('template');
    template.innerHTML = boxes() + template.innerHTML;
    await clip.ready;
    expectNear(allAt(clip, 500, 'width'), [100, 100]);
  });

  it('reads a template that a framework filled with children', async () => {
    const clip = await faulty(`<mc-clip>${grow}</mc-clip>`);
    const template = document.createElement('template');
    template.appendChild(document.createElement('div')).className = 'box';
    clip.append(template);
    await clip.ready;
    expect(at(clip, 500, 'width')).to.equal('100px');
  });

  it('animates content elsewhere with scope, also when it comes later', async () => {
    const clip = await mount(`<div class="there">${boxes()}</div><mc-clip scope=".there">${grow}</mc-clip>${boxes()}`);
    const root = clip.parentNode;
    root.insertAdjacentHTML('beforeend', `<div class="there">${boxes()}</div>`);
    await clip.ready;
    clip.finish();
    expectNear(
      [...root.querySelectorAll('.box')].map((box) => style(box, 'width')),
      [100, 0, 100],
    );
  });

  it('picks the scene itself with :scope', async () => {
    const clip = await mount(
      `${boxes()}<mc-clip scope=".box"><mc-effect selector=":scope" to="width: 9"></mc-effect></mc-clip>`,
    );
    clip.finish();
    expect(style(clip.scene, 'width')).to.equal('9px');
  });

  it('leaves nothing behind, and picks up where it was when it comes back', async () => {
    const clip = await mount(
      `<div id="there"><p></p></div><mc-clip scope="#there"><mc-effect selector="p" from="opacity: 0" add-class="on"></mc-effect></mc-clip>`,
    );
    const root = clip.parentNode;
    clip.currentTime = 250;
    clip.remove();
    expect(document.getAnimations()).to.eql([]);
    expect(root.querySelector('#there').innerHTML).to.equal('<p></p>');
    root.append(clip);
    await clip.ready;
    expect(style(root.querySelector('p.on'), 'opacity')).to.equal('0.5');
  });
});

describe('following the page', () => {
  const animationOf = (clip) => clip.querySelector('.box').getAnimations()[0];

  it('takes in added and removed targets, keeping its time', async () => {
    const clip = await mount(`<mc-clip>${boxes(2)}${effect('to="width: @stagger(100, 200)"')}</mc-clip>`);
    const widths = () => [...clip.querySelectorAll('.box')].map((box) => style(box, 'width'));
    clip.currentTime = 250;
    clip.insertAdjacentHTML('afterbegin', boxes());
    await clip.ready;
    expectNear(widths(), [50, 75, 100]);
    clip.querySelector('.box').className = '';
    await clip.ready;
    expectNear(widths(), [50, 100]);
    expect(clip.firstChild.getAnimations()).to.eql([]);
  });

  it('takes in added, changed and removed effects', async () => {
    const clip = await oneBox('to="width: 100"');
    clip.insertAdjacentHTML('beforeend', effect('at="500" to="width: 300"'));
    await clip.ready;
    expectOver(clip, 'width', { 750: 200 });
    clip.lastChild.setAttribute('duration', '1s');
    expectOver(clip, 'width', { 750: 150 });
    clip.lastChild.to = { width: 500 };
    expectOver(clip, 'width', { 750: 200 });
    clip.querySelector('mc-effect').remove();
    expectOver(clip, 'width', { 750: 125 });
  });

  it('reads own values again when a target changes', async () => {
    const clip = await oneBox('to="width: +=100"');
    clip.querySelector('.box').style.width = '50px';
    await clip.ready;
    expectOver(clip, 'width', { 500: 150 });
  });

  it('does not recompile for a change that does not concern it', async () => {
    const clip = await oneBox('to="width: 100" add-class="on"');
    clip.currentTime = 250;
    const animation = animationOf(clip);
    clip.append(document.createElement('p'), 'text');
    clip.lastElementChild.title = 'new';
    await clip.ready;
    expect(animationOf(clip)).to.equal(animation);
  });

  it('plays on when something is added after its end', async () => {
    const clip = await oneBox('to="width: 100" duration="10"');
    clip.play();
    await clip.finished;
    clip.insertAdjacentHTML('beforeend', effect('at="10" from="opacity: 0" duration="10"'));
    await clip.ready;
    await clip.finished;
    expect(style(clip.querySelector('.box'), 'opacity')).to.equal('1');
  });

  it('reads the data- spelling of every attribute', async () => {
    const clip = await mount(`<mc-clip data-duration="1s" data-loop>${boxes()}
      <mc-effect data-selector=".box" data-to="width: 100" data-playback-rate="-1"></mc-effect></mc-clip>`);
    expect(clip.loop).to.equal(true);
    expectOver(clip, 'width', { 250: 75 });
  });

  it('keeps properties that were set before the tags were defined', async () => {
    const root = await page('');
    const template = document.createElement('template');
    template.innerHTML = `<mc-clip>${boxes()}<mc-effect></mc-effect></mc-clip>`;
    const clip = template.content.firstChild;
    Object.assign(clip.lastChild, { selector: '.box', to: { width: 100 } });
    Object.assign(clip, { duration: 1000, currentTime: 250 });
    root.append(clip);
    await clip.ready;
    expect(style(clip.firstChild, 'width')).to.equal('25px');
  });
});
