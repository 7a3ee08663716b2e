import { expect, faulty, messages, mount, waitUntil } from '../../support/page.js';

const markup = (image, options = 'count: 48') =>
  `<mc-clip><img ${image} width="50" alt=""><mc-effect selector="img" preset="frames" options="${options}"></mc-effect></mc-clip>`;
const FIRST = 'src="/demo/pictures/speaker-01.svg';
const numberIn = (clip) => Number(/-(\d+)\.svg/.exec(clip.firstChild.src)[1]);

describe('an image sequence', () => {
  it('shows the exact picture after each seek, and gives the first back', async () => {
    const clip = await mount(markup(`${FIRST}?v=7" srcset="/demo/icon.svg"`));
    const before = clip.firstChild.outerHTML;
    const shown = [];
    for (const time of [1600, 0, 800, 33, 34]) {
      await clip.seek(time);
      shown.push(Number(/-(\d+)\.svg\?v=7/.exec(clip.firstChild.currentSrc)[1]));
    }
    expect([clip.duration, shown]).to.eql([1600, [48, 1, 25, 1, 2]]);
    clip.lastChild.remove();
    await clip.ready;
    expect(clip.firstChild.outerHTML).to.equal(before);
  });

  it('has the nearest picture stand in for a late one', async () => {
    const clip = await mount(markup(`${FIRST}?late=${Math.random()}"`));
    await clip.seek(1600);
    clip.currentTime = 1510;
    expect([numberIn(clip), clip.firstChild.naturalWidth > 0]).to.eql([48, true]);
    await waitUntil(() => numberIn(clip) === 46);
  });

  it('takes a list of addresses', async () => {
    const clip = await mount(
      markup(`${FIRST}" data-mc-frames="/demo/pictures/speaker-09.svg /demo/pictures/speaker-03.svg"`, 'fps: 1'),
    );
    await clip.seek(1500);
    expect([clip.duration, numberIn(clip)]).to.eql([2000, 3]);
  });

  it('reports a missing picture, and shows the nearest', async () => {
    const clip = await faulty(markup('src="/demo/pictures/speaker-47.svg"', 'count: 3'));
    await clip.seek(100);
    await waitUntil(() => numberIn(clip) === 48 && /speaker-49.svg did not load/.test(messages(clip)));
  });

  for (const [html, words] of [
    [markup('src="/demo/icon.svg"'), 'no number in its name'],
    [markup(`${FIRST}"`, ''), 'how many pictures'],
  ])
    it(`says: ${words}`, async () => expect(messages(await faulty(html)).join()).to.contain(words));
});
