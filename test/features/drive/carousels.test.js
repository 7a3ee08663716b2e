import { dragBy, flick, letGo, moveTo, pointOn, press } from '../../support/input.js';
import { expect, expectNear, frames, mount, page, waitUntil } from '../../support/page.js';

const carousel = (
  count,
  { name = 's', inside = () => '', clip = '', step = '', more = '' } = {},
) => `<mc-clip loop ${clip}>
  <div class="all-${name}" style="display: grid; overflow: clip; width: 300px">${Array.from({ length: count }, (_, index) => `<div class="${name}" style="grid-area: 1 / 1; height: 80px">${inside(index)}</div>`).join('')}</div>
  <mc-step selector=".${name}" at="prev-match.end" ${step}><mc-effect to="x: -100%"></mc-effect><mc-effect selector=":@next" at="0" from="x: 100%" to="x: 0"></mc-effect>${more}</mc-step>
  <mc-trigger source=".all-${name}" drive="drag-x" snap="steps"></mc-trigger></mc-clip>`;

const placesIn = (clip) =>
  [...clip.firstElementChild.children].map((slide) =>
    Math.round(slide.getBoundingClientRect().x - clip.getBoundingClientRect().x),
  );

describe('a carousel', () => {
  it('that turns by itself stays under the hand, and waits while it is held', async () => {
    const clip = await mount(carousel(4, { clip: 'autoplay', step: 'auto-next delay="50s"' }));
    await dragBy(pointOn(clip.firstElementChild, 0.9), -100);
    const [places, { paused }] = [placesIn(clip), clip];
    await letGo();
    expectNear(places.slice(0, 2), [-100, 200], 2);
    expect(paused).to.equal(true);
  });

  it('follows the hand when it has turned between the press and the drag', async () => {
    const clip = await mount(carousel(3));
    const [x, y] = pointOn(clip.firstElementChild, 0.9);
    await dragBy([x, y], 0);
    clip.currentTime = 500;
    await moveTo([x - 50, y]);
    await moveTo([x - 100, y]);
    const places = placesIn(clip);
    await letGo();
    expectNear(places.slice(1), [-100, 200], 2);
  });

  it('goes on by one slide for one swipe, however quick', async () => {
    const clip = await mount(carousel(6));
    await flick(pointOn(clip.firstElementChild, 0.95), -270);
    await waitUntil(() => clip.currentTime >= 500);
    await frames(6);
    expect(clip.currentTime).to.equal(500);
  });

  it('of one slide stands still', async () => {
    const clip = await mount(carousel(1));
    clip.currentTime = 250;
    expect([clip.duration, placesIn(clip)]).to.eql([500, [0]]);
  });

  it('inside another takes the drag for itself', async () => {
    const outer = await mount(carousel(2, { inside: (index) => (index ? '' : carousel(2, { name: 't' })) }));
    await dragBy(pointOn(outer.firstElementChild, 0.9), -100);
    const times = [outer.currentTime, outer.querySelector('mc-clip').currentTime > 100];
    await letGo();
    expect(times).to.eql([0, true]);
  });

  it('is let go over a frame', async () => {
    const root = await page(`${carousel(3)}<iframe width="600"></iframe>`);
    const clip = root.querySelector('mc-clip');
    await dragBy(pointOn(clip.firstElementChild, 0.9), -200);
    await moveTo(pointOn(root.querySelector('iframe'), 0.1));
    await letGo();
    await waitUntil(() => clip.currentTime === 500);
  });

  const link = (index) => `<a href="#${index}">Link</a>`;

  it('brings the link that Tab reaches into sight', async () => {
    const clip = await mount(carousel(3, { inside: link }));
    clip.querySelector('a').focus();
    await press('Tab');
    await waitUntil(() => placesIn(clip)[1] === 0);
  });

  it('keeps the focus when an arrow key hides the slide that had it', async () => {
    const more =
      '<mc-effect preset="disappear" at="500"></mc-effect><mc-effect selector=":@next" preset="appear" at="0"></mc-effect>';
    const clip = await mount(carousel(3, { inside: link, more }));
    clip.querySelector('a').focus();
    await press('ArrowRight');
    await waitUntil(() => clip.currentTime === 500);
    await frames();
    expect(document.activeElement === clip.firstElementChild).to.equal(true);
  });
});
