import { boxes, effect, expect, mount, nextFrame, record, waitUntil } from '../../support/page.js';

const scene = boxes() + effect('to="width: 100" duration="60s"');
const trigger = (attributes) => `<mc-trigger ${attributes}></mc-trigger>`;
const clipWith = (attributes, before = '') =>
  mount(`${before}<mc-clip id="clip">${scene}${trigger(attributes)}</mc-clip>`);
const click = (selector, root = document) => root.querySelector(selector).click();

async function settleView() {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}

describe('triggers', () => {
  afterEach(() => scrollTo(0, 0));

  it('hears the enclosing clip by default', async () => {
    const clip = await clipWith('event="click"', '<button></button>');
    click('button');
    expect(clip.paused).to.equal(true);
    click('.box');
    expect(clip.paused).to.equal(false);
  });

  it('hears several events, and ones that do not bubble', async () => {
    const clip = await clipWith('event="mouseenter, myEvent" source=".box" action="toggle"');
    clip.firstChild.dispatchEvent(new MouseEvent('mouseenter'));
    expect(clip.paused).to.equal(false);
    clip.firstChild.dispatchEvent(new Event('myEvent'));
    expect(clip.paused).to.equal(true);
  });

  it("does not take a child's mouseenter for the clip's", async () => {
    const clip = await clipWith('event="mouseenter"');
    clip.firstChild.dispatchEvent(new MouseEvent('mouseenter'));
    expect(clip.paused).to.equal(true);
  });

  it('hears a source outside the clip, also one that comes later', async () => {
    const clip = await clipWith('event="click" source=".go"');
    clip.insertAdjacentHTML('afterend', '<button class="go"><b></b></button>');
    click('.go b');
    expect(clip.paused).to.equal(false);
  });

  it('prefers sources in its own scene', async () => {
    const first = await mount(`<mc-clip>${scene}${trigger('event="click" source=".box"')}</mc-clip>`.repeat(2));
    click('.box', first);
    expect([first.paused, first.nextSibling.paused]).to.eql([false, true]);
  });

  it('hears a source in an isolated scene once', async () => {
    const clip = await mount(
      `<mc-clip><template>${scene}${trigger('event="click" source=".box" action="toggle"')}</template></mc-clip>`,
    );
    click('.box', clip.scene);
    expect(clip.paused).to.equal(false);
  });

  for (const [source, target] of Object.entries({ window, document })) {
    it(`hears the ${source}`, async () => {
      const clip = await clipWith(`event="ping" source="${source}"`);
      target.dispatchEvent(new Event('ping'));
      expect(clip.paused).to.equal(false);
    });
  }

  it('runs each action on the clip that for names', async () => {
    const actions = ['play', 'pause', 'toggle', 'restart', 'reverse', 'stop', 'seek'];
    const buttons = actions.map(
      (name) =>
        `<button id="${name}"></button>${trigger(`event="click" source="#${name}" action="${name}" value="25%" for="clip"`)}`,
    );
    const clip = await mount(`${buttons.join('')}<mc-clip id="clip">${scene}</mc-clip>`);
    const after = (name) => {
      click(`#${name}`);
      return [clip.paused, clip.playbackRate, Math.round(clip.currentTime / 5000)];
    };
    expect(['seek', 'play', 'pause', 'toggle', 'reverse', 'play', 'restart', 'seek', 'stop'].map(after)).to.eql([
      [true, 1, 3],
      [false, 1, 3],
      [true, 1, 3],
      [false, 1, 3],
      [false, -1, 3],
      [false, 1, 3],
      [false, 1, 0],
      [false, 1, 3],
      [true, 1, 0],
    ]);
  });

  it("starts one clip at another's finish", async () => {
    const first = await mount(
      `<mc-clip id="first">${scene}</mc-clip><mc-clip>${scene}${trigger('event="mc-finish" source="#first"')}</mc-clip>`,
    );
    first.finish();
    expect(first.nextSibling.paused).to.equal(false);
  });

  it('is not set off by its own action', async () => {
    const clip = await clipWith('event="mc-play mc-pause" action="toggle"');
    const heard = record(clip, 'play', 'pause');
    clip.play();
    expect(heard).to.have.members(['play', 'pause']);
  });

  it('plays on load, once', async () => {
    const clip = await clipWith('event="load"');
    expect(clip.paused).to.equal(false);
    clip.pause();
    clip.parentNode.append(clip);
    await clip.ready;
    expect(clip.paused).to.equal(true);
  });

  it('plays when it comes into view, once', async () => {
    const clip = await clipWith('event="view"', '<div style="height: 300vh"></div>');
    await settleView();
    expect(clip.paused).to.equal(true);
    clip.scrollIntoView();
    await waitUntil(() => !clip.paused);
    clip.pause();
    scrollTo(0, 0);
    await settleView();
    clip.scrollIntoView();
    await settleView();
    expect(clip.paused).to.equal(true);
  });

  it('waits for the threshold', async () => {
    const clip = await mount(
      `<div style="height: 200vh"></div><mc-clip style="height: 100px">${scene}${trigger('event="view" threshold="50%"')}</mc-clip>`,
    );
    const show = (pixels) => scrollBy(0, clip.getBoundingClientRect().top - innerHeight + pixels);
    show(30);
    await settleView();
    expect(clip.paused).to.equal(true);
    show(70);
    await waitUntil(() => !clip.paused);
  });

  it('looks at the scene of a clip with a scope', async () => {
    const clip =
      await mount(`<mc-clip scope="#far">${effect('to="x: 1" duration="60s"')}${trigger('event="view"')}</mc-clip>
      <div id="far" style="margin-top: 300vh">${boxes()}</div>`);
    await settleView();
    expect(clip.paused).to.equal(true);
    clip.scene.scrollIntoView();
    await waitUntil(() => !clip.paused);
  });

  it('follows its attributes, keeps to its limit, and stops when removed', async () => {
    const clip = await clipWith('event="ping" action="toggle" limit="1"');
    const element = clip.querySelector('mc-trigger');
    const heard = record(clip, 'play', 'pause');
    element.event = 'click';
    await clip.ready;
    clip.dispatchEvent(new Event('ping'));
    clip.click();
    clip.click();
    element.limit = 5;
    await clip.ready;
    element.remove();
    clip.click();
    expect(heard).to.eql(['play']);
  });
});
