import { moveTo, pointOn } from '../../support/input.js';
import {
  expect,
  expectMatrix,
  expectNear,
  frames,
  messages,
  page,
  reaches,
  style,
  waitUntil,
} from '../../support/page.js';

const on = (cause, attributes, source = 'p') =>
  `<mc-trigger source="${source}" ${cause}><mc-effect duration="0" ${attributes}></mc-effect></mc-trigger>`;
const slowly = (markup) => markup.replace('duration="0"', 'duration="1000s"');
const point = (element, isOn) =>
  element.dispatchEvent(new PointerEvent(isOn ? 'pointerover' : 'pointerout', { bubbles: true, pointerType: 'mouse' }));

async function paragraph(markup, css = '') {
  const root = await page(`<style>p { height: 40px; ${css} }</style><p>Text</p>${markup}`);
  return root.querySelector('p');
}

describe('a hover and a state on one property leave no trace of their order', () => {
  for (const [name, low, high, own, read = (p) => style(p, name)] of [
    ['scale', '2', '3', 'none'],
    ['color', 'rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 0, 0)'],
    ['width', '20px', '30px', '1000px'],
    ['--level', '2', '3', ''],
    ['attr.data-level', '2', '3', '', (p) => p.dataset.level ?? ''],
  ])
    it(`for ${name}`, async () => {
      const p = await paragraph(
        on('event="hover"', `to="${name}: ${high}"`) + on('while=".on"', `to="${name}: ${low}"`),
      );
      const state = { h: false, w: false };
      for (const key of 'hwhw' + 'whwh' + 'hwwh' + 'whhw') {
        state[key] = !state[key];
        if (key === 'h') point(p, state.h);
        else p.classList.toggle('on');
        await Promise.resolve();
        expect(read(p), JSON.stringify(state)).to.equal(state.h ? high : state.w ? low : own);
      }
      expect(p.getAnimations()).to.eql([]);
    });

  it('for a class that both add', async () => {
    const p = await paragraph(on('event="hover"', 'add-class="lit"') + on('while="[title]"', 'add-class="lit"'));
    point(p, true);
    p.title = 'On';
    await frames(1);
    point(p, false);
    expect(p.className).to.equal('lit');
    p.removeAttribute('title');
    await waitUntil(() => !p.className);
  });
});

describe('a layer', () => {
  it('shows what a reveal beneath it has come to when it lets go', async () => {
    const p = await paragraph(
      on('event="go"', 'from="y: 80"').replace('"0"', '"150"') + on('event="hover"', 'to="y: -10"'),
    );
    p.dispatchEvent(new Event('go'));
    point(p, true);
    expect(style(p, 'translate')).to.equal('0px -10px');
    await new Promise((resolve) => p.parentNode.querySelector('mc-trigger').addEventListener('mc-finish', resolve));
    point(p, false);
    expect(style(p, 'translate')).to.equal('none');
  });

  it("keeps to a value that it names, though that is the page's own", async () => {
    const p = await paragraph(
      on('while="p"', 'to="opacity: 0.3; width: 9px"') + on('event="hover"', 'to="opacity: 1; width: 50px"'),
      'width: 50px',
    );
    point(p, true);
    expect([style(p, 'opacity'), style(p, 'width')]).to.eql(['1', '50px']);
  });

  it('adds to a clip that moves beneath it, in one animation and with no script in each frame', async () => {
    const p = await paragraph(
      `<mc-clip scope="p"><mc-effect selector=":scope" to="x: 1000; y: 100" duration="100s"></mc-effect></mc-clip>${on('event="hover"', 'to="y: -=10"')}`,
    );
    const clip = p.nextSibling;
    point(p, true);
    clip.currentTime = 50_000;
    expect(style(p, 'translate')).to.equal('500px 40px');
    clip.play();
    const [animation, ...others] = p.getAnimations();
    const frames = animation.effect.getKeyframes();
    expect([others, animation.playState, frames.length > 100]).to.eql([[], 'running', true]);
    expectNear(frames.at(-1).translate.split(' '), [520, 42], 0.5);
  });

  it('combines with scrolling, which it follows', async () => {
    const p = await paragraph(
      `<div style="height: 300vh"></div><mc-trigger event="scroll" source="window" range="0px 200px"><mc-effect selector="p" to="x: 200"></mc-effect></mc-trigger>${on('while="p"', 'to="y: 5"')}`,
    );
    scrollTo(0, 70);
    await reaches(p, 'translate', '70px 5px');
    scrollTo(0, 0);
    await reaches(p, 'translate', '0px 5px');
  });

  it('lies beneath a press that comes later', async () => {
    const p = await paragraph(
      on('event="hover"', 'to="scale: 2"') + on('event="down"', 'to="scale: 0.5"') + on('event="up"', 'to="scale: 1"'),
    );
    point(p, true);
    const after = (type) => (p.dispatchEvent(new Event(type)), style(p, 'scale'));
    expect([after('down'), after('up')]).to.eql(['0.5', '2']);
  });

  it("follows the page's own transform, also one that comes a moment later", async () => {
    const p = await paragraph(on('while=".on"', 'to="scaleY: 2"'));
    p.className = 'on';
    await frames(1);
    p.style.transform = 'translate(10px, 20px)';
    await frames(1);
    expectMatrix(style(p, 'transform'), 'translate(10px, 20px) scaleY(2)');
  });

  it('does not flicker on a target that one source hands to the next', async () => {
    const root = await page(
      `<p>A</p><p>B</p><p>C</p>${on('event="hover"', 'selector="p:not(triggeringElement)" to="opacity: 0.2"').replace('"0"', '"200"')}`,
    );
    const [a, b, c] = root.querySelectorAll('p');
    point(a, true);
    await reaches(c, 'opacity', '0.2');
    point(b, true);
    expect(
      Math.max(
        ...c
          .getAnimations()[0]
          .effect.getKeyframes()
          .map(({ opacity }) => opacity),
      ),
    ).to.be.below(0.21);
  });
});

describe('a hover and a tilt', () => {
  afterEach(() => moveTo([700, 500]).then(() => scrollTo(0, 0)));
  const both =
    on('event="hover"', 'to="translateY: -2"') +
    on('drive="pointer-x"', 'from="rotateZ: -9" to="rotateZ: 9"').replace('"0"', '"9"');

  for (const [how, move] of Object.entries({
    scrolling: () => scrollTo(0, 200),
    reordering: (p) => p.parentNode.append(p),
  }))
    it(`combine, and end when ${how} takes the element from under the pointer`, async () => {
      const p = await paragraph(`<div style="height: 300vh"></div>${both}`, 'width: 200px');
      await moveTo(pointOn(p, 0.3));
      await moveTo(pointOn(p, 0.25));
      await waitUntil(
        () => new DOMMatrix(style(p, 'transform')).f === -2 && new DOMMatrix(style(p, 'transform')).b < -0.05,
      );
      move(p);
      await waitUntil(() => new DOMMatrix(style(p, 'transform')).isIdentity);
    });
});

describe('nothing stays hidden', () => {
  for (const selector of [':triggeringElement', 'b'])
    it(`when a source inside another comes into view with it, for ${selector}`, async () => {
      const root =
        await page(`<div class="r"><b>Outer</b><p class="r"><b>Inner</b></p></div><mc-trigger event="view" source=".r">
        <mc-group selector=":triggeringElement"><mc-effect selector="${selector}" from="opacity: 0" duration="20"></mc-effect></mc-group></mc-trigger>`);
      await waitUntil(() => [...root.querySelectorAll('.r, b')].every((one) => style(one, 'opacity') === '1'));
    });
});

describe('a trigger on the page', () => {
  it("reaches its own source's child inside a clip", async () => {
    const root = await page(
      `<mc-clip><p><b>Text</b></p></mc-clip>${on('event="click"', 'selector=":triggeringElement b" to="opacity: 0.5"')}`,
    );
    root.querySelector('p').click();
    expect(style(root.querySelector('b'), 'opacity')).to.equal('0.5');
  });

  it('may move to its source with no complaint', async () => {
    const root = await page(
      `<p>Tab</p><div>Line</div>${on('event="click"', 'selector="div > div" preset="move-to" options="target: :triggeringElement"')}`,
    );
    expect(messages(root.lastChild)).to.eql([]);
  });

  it('leaves the focus with a field whose entrance has a delay', async () => {
    const root = await page(
      `<dialog><input autofocus></dialog>${slowly(on('while="[open]"', 'selector=":triggeringElement input" preset="fade-in" delay="100s"', 'dialog'))}`,
    );
    root.querySelector('dialog').showModal();
    await frames(4);
    expect([document.activeElement.localName, style(document.activeElement, 'opacity')]).to.eql(['input', '0']);
    root.querySelector('dialog').close();
  });
});
