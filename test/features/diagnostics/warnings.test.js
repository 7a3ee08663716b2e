import {
  boxes,
  effect,
  expect,
  expectOver,
  faulty,
  messages,
  mount,
  oneEvent,
  page,
  waitUntil,
} from '../../support/page.js';

describe('warnings', () => {
  for (const [markup, message] of [
    ['<mc-efect></mc-efect>', '<mc-efect>: unknown tag. Did you mean <mc-effect>?'],
    ['<mc-layuot></mc-layuot>', 'Did you mean <mc-layout>?'],
    [effect('durtion="5s"'), '<mc-effect durtion="5s">: unknown attribute. Did you mean "duration"?'],
    [effect('ease="swing"'), 'Did you mean "easing"?'],
    [effect('duration="0.5"'), '<mc-effect duration="0.5">: plain numbers are milliseconds. For seconds, write "0.5s"'],
    [effect('name="intro"') + effect('at="itnro.end"'), 'Did you mean "intro"?'],
    [
      '<mc-effect selector=".bxo" to="x: 5"></mc-effect>',
      'nothing in the scene matches this selector yet. Did you mean ".box"?',
    ],
    ['<mc-effect to="x: 5"></mc-effect>', 'has no target'],
    ['<span id="word">Hi</span><mc-effect selector="span" to="x: 5"></mc-effect>', '<span id="word"> is inline'],
    [
      '<p style="transform: scale(0)"></p><mc-effect selector="p" to="scale: 1"></mc-effect>',
      'Animate scaleX and scaleY',
    ],
  ]) {
    it(`tell of ${markup}, and the clip plays`, async () => {
      const clip = await faulty(`<mc-clip>${boxes()}${markup}${effect('to="width: 100"')}</mc-clip>`);
      expect(messages(clip)).to.have.length(1);
      expect(messages(clip)[0]).to.include(message);
      expectOver(clip, 'width', { 250: 50 });
    });
  }

  for (const [attribute, message] of [
    ['repeats="3"', 'only a clip inside a timeline takes this. Put the effects in <mc-group repeats="3">'],
    ['delay="1s"', 'Put the effects in <mc-group delay="1s">'],
    ['at="1s"', 'Put the effects in <mc-group at="1s">'],
    ['keep="false"', 'Put the effects in <mc-group keep="false">'],
    ['alternate', 'Put the effects in <mc-group alternate>'],
    ['loop="3"', 'loop takes no number, and never ends. Put the effects in <mc-group repeats="3">'],
  ])
    it(`tell of ${attribute} on a clip, which plays`, async () => {
      const clip = await faulty(`<mc-clip ${attribute}>${boxes()}${effect('to="width: 100"')}</mc-clip>`);
      expect(messages(clip)).to.have.length(1);
      expect(messages(clip)[0]).to.include(message);
      expectOver(clip, 'width', { 250: 50 });
    });

  it('leave alone a timing that changes nothing, and that of an inner clip', async () => {
    const clip = await mount(`<mc-clip at="0" keep repeats="1" delay="0s" loop="1">
      <mc-clip at="0" repeats="3">${boxes()}${effect('to="width: 100"')}</mc-clip></mc-clip>`);
    expect(clip.duration).to.equal(1500);
  });

  it('leave alone what is harmless', async () => {
    const clip =
      await mount(`<mc-clip id="a" class="b" tabindex="0" role="img" _ngcontent-c1 x-data data-foo><img><svg><g></g></svg><p><b></b></p><p></p>
      <mc-effect selector="img, g" to="x: 5" duration="0.5ms"></mc-effect><mc-effect duration="700"></mc-effect>
      <mc-group selector="p"><mc-effect selector="b" to="opacity: 0"></mc-effect></mc-group></mc-clip>`);
    expect(clip.duration).to.equal(700);
  });

  it('withdraw the one about a selector once it matches', async () => {
    const clip = await faulty(`<mc-clip>${effect('to="x: 5"')}</mc-clip>`);
    expect(clip.problems.map(({ attribute }) => attribute)).to.eql(['selector']);
    clip.insertAdjacentHTML('afterbegin', boxes());
    await clip.ready;
    expect(clip.problems).to.eql([]);
  });

  it('tell of an effect outside any clip', async () => {
    const root = await page('');
    root.innerHTML = `<mc-clpi>${effect('')}</mc-clpi>`;
    expect((await oneEvent(root, 'mc-error')).detail.message)
      .to.include('outside any clip')
      .and.include('Did you mean <mc-clip>');
  });

  it('show on the page, as text, while the clip has debug', async () => {
    const clip = await faulty(`<mc-clip debug>${boxes()}${effect('easing="<b>"')}</mc-clip>`);
    const shown = () => clip.shadowRoot.querySelector('[part=problems]')?.textContent;
    await waitUntil(shown);
    expect(shown()).to.equal(messages(clip)[0]);
    clip.debug = false;
    await clip.ready;
    expect(shown()).to.equal(undefined);
  });
});
