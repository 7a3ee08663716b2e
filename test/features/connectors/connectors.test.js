import { expect, expectNear, faulty, frames, messages, mount, waitUntil } from '../../support/page.js';

const node = (id, left, top) =>
  `<div id="${id}" style="position: absolute; left: ${left}px; top: ${top}px; width: 40px; height: 20px"></div>`;
const markup = (attributes, rest = '', clip = '') =>
  `<mc-clip ${clip} style="position: relative">${node('a', 0, 0)}${node('b', 200, 0)}${node('c', 200, 100)}<mc-connector from="#a" ${attributes}></mc-connector>${rest}</mc-clip>`;
const link = (...args) => mount(markup(...args));
const on = (attributes) => `<mc-effect selector="mc-connector" easing="linear" ${attributes}></mc-effect>`;
const part = (clip, name) => clip.querySelector('mc-connector').shadowRoot.querySelector(`[part=${name}]`);

/** The line's box on the screen, from the clip's corner. */
function box(clip, time = clip.currentTime, name = 'line') {
  clip.currentTime = time;
  const element = part(clip, name);
  const [origin, frame, { x, y, width, height }] = [
    clip.getBoundingClientRect(),
    element.ownerSVGElement.getBoundingClientRect(),
    element.getBBox(),
  ];
  const scale = frame.width;
  return [frame.x - origin.x + x * scale, frame.y - origin.y + y * scale, width * scale, height * scale];
}

describe('connectors', () => {
  it('join the nearest edges, or the points that they are given', async () => {
    expectNear(box(await link('to="#b"')), [40, 10, 160, 0]);
    expectNear(
      box(await link('to="#c" from-point="center + 10px bottom" to-point="25% top - 5px"')),
      [30, 20, 180, 75],
    );
  });

  it('curve and turn corners', async () => {
    const [curved, elbow] = [await link('to="#c" shape="curved"'), await link('to="#c" shape="elbow"')];
    for (const clip of [curved, elbow]) expectNear(box(clip), [40, 10, 160, 100]);
    expect(part(elbow, 'line').getTotalLength()).to.equal(260);
    expect(part(curved, 'line').getTotalLength()).to.be.within(192, 230);
  });

  it('have an arrowhead whose tip is on the end, and a label in the middle', async () => {
    const clip = await link('to="#b" markers="to" label="<yes>"');
    const [x, , width] = box(clip, 0, 'marker');
    const label = part(clip, 'label').getBoundingClientRect();
    expectNear([x + width, label.x + label.width / 2 - clip.getBoundingClientRect().x], [200, 120], 0.5);
    expect(part(clip, 'label').textContent).to.equal('<yes>');
  });

  it('follow a seek at once, in a scaled stage', async () => {
    const clip = await link('to="#b"', '<mc-effect selector="#b" to="x: 100"></mc-effect>', 'width="500" height="200"');
    expectNear(box(clip, 250), [80, 20, 420, 0], 0.5);
  });

  it('ask for no frames while their ends are still, and wake when the page moves one', async () => {
    const clip = await link('to="#b"');
    await frames(10);
    const { requestAnimationFrame: original } = window;
    let asked = 0;
    window.requestAnimationFrame = (callback) => (asked++, original(callback));
    await new Promise((resolve) => setTimeout(resolve, 100));
    window.requestAnimationFrame = original;
    expect(asked).to.equal(0);
    clip.querySelector('#b').animate({ translate: '50px' }, { duration: 100, fill: 'forwards' });
    await waitUntil(() => part(clip, 'line').getTotalLength() === 210);
  });

  for (const [preset, from, expected] of [
    ['trace-in', 'A', [40, 40]],
    ['trace-in', 'right', [160, 40]],
    ['trace-out', 'A', [80, 120]],
    ['trace-out', 'B', [40, 120]],
  ]) {
    it(`${preset} from ${from}`, async () => {
      const [x, , width] = box(await link('to="#b"', on(`preset="${preset}" options="from: ${from}"`)), 125);
      expectNear([x, width], expected);
    });
  }

  it('follow an end that scrolls while it is out of sight', async () => {
    const clip = await link(
      'to="#far" from-point="left top" to-point="left top"',
      '<div style="height: 50px; overflow: auto"><p id="far" style="margin: 400px 0"></p></div>',
    );
    await frames(10);
    clip.lastChild.scrollTop = 150;
    await waitUntil(() => part(clip, 'line').getTotalLength() === 250);
  });

  it('change their ends on the timeline', async () => {
    const clip = await link(
      'to="#b"',
      on('preset="connect" options="to: #c; to-point: left top" at="100"') +
        on('preset="connect" options="from-point: left top" at="200"'),
    );
    expectNear([...box(clip, 200), ...box(clip, 0)], [0, 0, 200, 100, 40, 10, 160, 0]);
  });

  it('report an end that is missing, until it comes', async () => {
    const clip = await faulty(markup('to="#d"'));
    expect(messages(clip).join()).to.include('<mc-connector to="#d">');
    clip.insertAdjacentHTML('beforeend', node('d', 100, 0));
    await clip.ready;
    expect([messages(clip), part(clip, 'line').getTotalLength()]).to.eql([[], 60]);
  });

  it('follow an end that starts to shrink after a delay', async () => {
    const clip = await link(
      'to="#b"',
      '<mc-effect selector="#b" at="300" duration="20s" easing="easeOutExpo" to="scale: 0.1"></mc-effect>',
    );
    clip.play();
    await waitUntil(() => clip.currentTime > 700);
    await frames();
    const edge = clip.querySelector('#b').getBoundingClientRect().left - clip.getBoundingClientRect().left;
    expect(edge).to.be.above(202);
    expectNear([40 + part(clip, 'line').getTotalLength()], [edge], 0.7);
  });

  it('report that they have one end only, unless an effect connects them', async () => {
    expect(messages(await faulty(markup(''))).join()).to.include('needs both ends');
    await link('', on('preset="connect" options="to: #c"'));
  });
});
