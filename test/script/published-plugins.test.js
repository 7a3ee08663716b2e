// Plugins from npm, as they were published. `test/support/alias` stands for the package that they import.
import camera from '@donkeyclip/motorcortex-2dcam/dist/motorcortex-2dcam.esm.js';
import anime from '@donkeyclip/motorcortex-anime/dist/motorcortex-anime.esm.js';
import titles from '@donkeyclip/motorcortex-animetitles/dist/motorcortex-animetitles.esm.js';
import counter from '@donkeyclip/motorcortex-counter/dist/motorcortex-counter.esm.js';
import graphs from '@donkeyclip/motorcortex-graphs/dist/motorcortex-graphs.esm.js';
import svgdraw from '@donkeyclip/motorcortex-svgdraw/dist/motorcortex-svgdraw.esm.js';
import video from '@kissmybutton/motorcortex-video/dist/motorcortex-video.esm.js';
import { clipFromDefinition, CSSEffect, HTMLClip, loadPlugin, setCSSCore } from '../../dist/script.js';
import {
  at,
  expect,
  expectMatrix,
  expectNear,
  expectOver,
  faulty,
  file,
  json,
  messages,
  mount,
  page,
  rectOf,
  waitUntil,
} from '../support/page.js';

const [Camera, Anime, Titles, Counter, Graphs, Draw, Video] = [
  camera,
  anime,
  titles,
  counter,
  graphs,
  svgdraw,
  video,
].map(loadPlugin);

/** A clip from script with these incidents, each at its time. */
async function clipWith(html, ...incidents) {
  const clip = new HTMLClip({ host: await page(''), html });
  for (const [incident, time] of incidents) expect(clip.addIncident(incident, time)).to.eql({ result: true });
  await clip.ready;
  expect(messages(clip)).to.eql([]);
  return clip.element;
}

const textsAt = (clip, selector, ...times) =>
  times.map((time) => ((clip.currentTime = time), clip.scene.querySelector(selector).textContent.trim()));

describe('the counter plugin', () => {
  const count = (to, attrs) =>
    new Counter.Counter({ animatedAttrs: { count: to }, ...attrs }, { selector: 'p', duration: 1000 });

  it('counts on from where it was, in any order of seeks', async () => {
    const clip = await clipWith('<p>0</p>', [count(100), 0], [count(50, { decimals: 1 }), 1000]);
    expect(textsAt(clip, 'p', 1500, 250, 2000, 0)).to.eql(['75.0', '25', '50.0', '0']);
  });

  it('works as a tag, under its short name', async () => {
    const clip = await mount(
      '<mc-clip><p>0</p><mc-effect type="counter.Counter" selector="p" from="count: 10" to="count: 20"></mc-effect></mc-clip>',
    );
    expect(textsAt(clip, 'p', 250, 0)).to.eql(['15', '10']);
  });

  it('is given no HTML to write by a tag', async () => {
    const clip = await faulty(
      '<mc-clip><p>7</p><mc-effect type="Counter" selector="p" from="count: <img>" to="count: 2"></mc-effect></mc-clip>',
    );
    expect([clip.querySelector('p').innerHTML, messages(clip).join()]).to.satisfy(
      ([html, said]) => html === '7' && said.includes('count must be a number'),
    );
  });
});

describe('the svgdraw plugin', () => {
  const svg = '<svg><path d="M0 0H200" stroke="red"/></svg>';

  it('draws and erases a path', async () => {
    const cover = (to) => new Draw.Draw({ animatedAttrs: { cover: to } }, { selector: 'path', duration: 1000 });
    const clip = await clipWith(svg, [cover(1), 0], [cover(0.5), 1000]);
    expectOver(clip, 'stroke-dashoffset', { 0: 200, 250: 150, 1000: 0, 2000: 100 }, 'path');
  });

  it('works as a tag, by its full name', async () => {
    const clip = await mount(
      `<mc-clip>${svg}<mc-effect type="@donkeyclip/motorcortex-svgdraw.Draw" selector="path" to="cover: 1"></mc-effect></mc-clip>`,
    );
    expectOver(clip, 'stroke-dashoffset', { 0: 200, 250: 100 }, 'path');
  });
});

describe('the anime plugin', () => {
  const html = '<style>p { width: 20px; transform: translateY(8px) }</style><p></p>';
  const change = (animatedAttrs) => new CSSEffect({ animatedAttrs }, { selector: 'p', duration: 1000 });
  afterEach(() => setCSSCore());

  it('draws CSS effects once it is the core, and keeps the parts of a transform that they leave out', async () => {
    setCSSCore(anime.CSSEffect);
    const clip = await clipWith(
      html,
      [change({ width: '120px', transform: { translateX: '100px' } }), 0],
      [change({ transform: { rotate: '90deg' } }), 1000],
    );
    expectMatrix(at(clip, 1500, 'transform', 'p'), 'translate(100px, 8px) rotate(45deg)');
    expectMatrix(at(clip, 500, 'transform', 'p'), 'translate(50px, 8px)');
    expect(clip.scene.querySelector('p').style.width).to.equal('70px');
  });

  it('finds its target as it was after a change', async () => {
    const tag = (width, time) =>
      `<mc-effect type="anime.CSSEffect" selector="p" to="width: ${width}px" at="${time}"></mc-effect>`;
    const clip = await mount(`<mc-clip><template>${html}</template>${tag(120, 0)}${tag(220, 500)}</mc-clip>`);
    expect(at(clip, 750, 'width', 'p')).to.equal('170px');
    clip.querySelector('mc-effect').to = 'width: 40px';
    expect(at(clip, 250, 'width', 'p')).to.equal('30px');
  });

  it('moves along a path that it looks up in the scene', async () => {
    const along = new Anime.MotionPath(
      { pixelsAccuracy: 1, animatedAttrs: { positionOn: { pathElement: 'path' } } },
      { selector: 'p', duration: 1000 },
    );
    const clip = await clipWith('<svg width="300" height="99"><path d="M0 40H200"/></svg><p></p>', [along, 0]);
    expectMatrix(at(clip, 250, 'transform', 'p'), 'translate(50px, 40px)');
  });
});

describe('the 2dcam plugin', () => {
  it('keeps its zoom through a move that gives none', async () => {
    const zoom = (position) => new Camera.ZoomTo({ animatedAttrs: { position } }, { selector: 'p', duration: 100 });
    const html =
      '<div style="width: 200px; height: 100px"><p style="margin: 0; width: 200px; height: 100px; transform-origin: 0 0"></p></div>';
    const clip = await clipWith(html, [zoom({ x: 50, y: 50, zoom: 2 }), 0], [zoom({ x: 100 }), 100]);
    expectMatrix(at(clip, 200, 'transform', 'p'), 'translate(-100px, -50px) scale(2)');
    expectMatrix(at(clip, 100, 'transform', 'p'), 'translate(0, -50px) scale(2)');
  });
});

describe('the graphs plugin', () => {
  const font = { url: file('') };
  const timings = { intro: 1000, static: 500, outro: 1000 };
  const bars = { data: [{ name: 'Tea', value: 80 }], timings, font };
  const size = { selector: '#place', containerParams: { width: '800px', height: '600px' } };
  const innerOf = (clip) => clip.querySelector('mc-clip') ?? clip.scene.querySelector('mc-clip');

  function expectProgress(clip) {
    expect([clip.duration, ...textsAt(clip, '.indicator-0', 1200, 745, 0)]).to.eql([2500, '80', '40', '0']);
    clip.currentTime = 1200;
    expectNear([rectOf(clip, '.inner-bar').width], [800 * 0.6 * 0.8], 1);
  }

  it('fills a progress bar at its place in another clip', async () => {
    const clip = await clipWith('<div id="place" style="margin-left: 30px"></div>', [
      new Graphs.ProgressBar(bars, size),
      0,
    ]);
    expectProgress(innerOf(clip));
    expectNear([innerOf(clip).getBoundingClientRect().x - clip.getBoundingClientRect().x], [30]);
  });

  it('does the same as a tag, which exports only what was written', async () => {
    const clip = await mount(
      `<mc-clip type="graphs.ProgressBar" width="800" height="600" style="width: 800px" options='${json(bars)}'></mc-clip>`,
    );
    expectProgress(clip);
    expect(clip.toJSON()).to.have.all.keys('version', 'kind', 'type', 'width', 'height', 'options');
    expectProgress(await mount(`<mc-clip style="width: 800px" src="${file(JSON.stringify(clip))}"></mc-clip>`));
  });

  it('does the same after an export, at the same place', async () => {
    const first = await clipWith('<div id="place" style="margin-left: 30px"></div>', [
      new Graphs.ProgressBar(bars, size),
      0,
    ]);
    const again = clipFromDefinition(JSON.parse(JSON.stringify(first)), { host: await page('') });
    await again.ready;
    expect(messages(again)).to.eql([]);
    expectProgress(innerOf(again.element));
    expect(innerOf(again.element).closest('#place')).to.exist;
  });

  it('sweeps a pie, and grows bars and lines, all in one place', async () => {
    const data = [
      { name: 'A', value: 50, values: [50] },
      { name: 'B', value: 25, values: [25] },
    ];
    const charts = [
      new Graphs.PieChart({ data: { data }, timings, font }, size),
      new Graphs.BarChartSimple({ data: { title: 'T', subtitle: 's', maxValue: 100, data }, timings, font }, size),
      new Graphs.LineGraph(
        { data: { title: 'T', data, dataSets: [{ title: 'S', color: 'red' }] }, timings, font },
        size,
      ),
    ];
    await clipWith('<div id="place"></div>', ...charts.map((chart, index) => [chart, index * 2500]));
    const [pie, bar, line] = charts.map(({ element }) => element);
    expect(new Set([pie, bar, line].map((chart) => chart.getBoundingClientRect().y)).size).to.equal(1);

    const firstSlice = (time) => parseFloat(/\) ([\d.]+)deg/.exec(at(pie, time, 'background-image', '.piechart'))[1]);
    expect([firstSlice(0), firstSlice(1200)]).to.eql([0, 180]);
    expect(firstSlice(500)).to.be.within(10, 170);
    bar.currentTime = 1200;
    const heights = [...bar.scene.querySelectorAll('.bar-fill')].map((fill) => fill.getBoundingClientRect().height);
    expectNear([heights[0] / heights[1]], [2], 0.01);
    expect(parseFloat(at(line, 0, 'stroke-dashoffset', 'path[id^=line]'))).to.be.above(100);
    expectNear([at(line, 1200, 'stroke-dashoffset', 'path[id^=line]')], [0]);
  });

  it('refuses attributes that break its rules', async () => {
    const clip = new HTMLClip({ host: await page(''), html: '<div id="place"></div>' });
    const { result, errors } = clip.addIncident(
      new Graphs.PieChart({ data: { data: [] }, timings: { intro: -1 } }, size),
      0,
    );
    expect([result, errors.length]).to.eql([false, 1]);
    expect(errors[0]).to.include('timings.intro must be at least 0');
  });

  it("runs no script from a tag's options", async () => {
    const data = [{ name: '<img src="data:," onerror="window.ran = true">', value: 1 }];
    const clip = await faulty(`<mc-clip type="graphs.ProgressBar" options='${json({ ...bars, data })}'></mc-clip>`);
    expect(clip.scene.querySelector('img').hasAttribute('onerror')).to.equal(false);
    expect(messages(clip).join()).to.include('onerror');
  });

  it('says so when a tag leaves it no room', async () => {
    const options = { data: { title: '', subtitle: '', data: bars.data }, timings, font };
    const clip = await faulty(`<mc-clip type="graphs.BarChartSimple" options='${json(options)}'></mc-clip>`);
    expect(messages(clip).join()).to.include('Give this tag a width and a height');
  });
});

describe('the animetitles plugin', () => {
  it("reveals a title as a tag, and takes the author's own effects", async () => {
    const clip =
      await mount(`<mc-clip type="animetitles.TextReveal" options="text: Hi; width: 200; fontSize: 40; color: red; fontFamily: serif; textTransform: none">
      <mc-effect selector=".letter" to="opacity: 0" at="600" duration="400"></mc-effect></mc-clip>`);
    expect([clip.duration, at(clip, 800, 'opacity', '.letter')]).to.eql([1000, '0.5']);
    expectOver(clip, 'top', { 0: 40, 600: 0 }, '.letter');
  });

  it('places an incident by the duration so far', async () => {
    const attrs = {
      text: 'Hi',
      width: 200,
      fontSize: 40,
      color: 'red',
      fontFamily: 'serif',
      height: 50,
      stroke: false,
      textTransform: 'none',
      exitTime: 5000,
    };
    const title = new Titles.RightOpacity(attrs, { selector: 'div' });
    const planned = title.duration;
    const clip = await clipWith('<div></div>', [title, 0]);
    expect([planned > 5000, clip.duration, at(title.element, planned, 'opacity', '.letter')]).to.eql([
      true,
      planned,
      '0',
    ]);
  });
});

describe('the video plugin', () => {
  let sources;
  before(async function () {
    if (!document.createElement('video').canPlayType('video/webm; codecs=vp8')) this.skip();
    // The test server cannot send a part of a file, which seeking needs.
    const bytes = new Uint8Array(await (await fetch('/demo/dawn.webm')).arrayBuffer());
    sources = [`data:video/webm;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`];
  });

  it('plays while the clip does, and stops with it', async () => {
    const clip = new Video.Clip({ sources, width: 320, height: 180, audio: false }, { host: await page('') });
    expect(clip.addIncident(new Video.Playback({ selector: '!#video', duration: 60_000 }), 0)).to.eql({ result: true });
    await clip.ready;
    const media = clip.element.scene.querySelector('video');
    expect([messages(clip), media.offsetWidth, media.paused]).to.eql([[], 320, true]);
    clip.play();
    await waitUntil(() => media.currentTime > 0.2 && clip.currentTime > 100);
    clip.pause();
    await waitUntil(() => media.paused);
  });

  it('follows seeks as a tag', async () => {
    const clip = await mount(`<mc-clip type="video" options='${json({ sources })}'>
      <mc-effect type="video.Playback" selector="!#video" at="100" duration="1000"></mc-effect></mc-clip>`);
    const media = clip.scene.querySelector('video');
    await waitUntil(() => media.readyState);
    // This release of the plugin counts the time that it is given twice.
    expectNear(
      [600, 350].map((time) => ((clip.currentTime = time), media.currentTime)),
      [1, 0.5],
      0.001,
    );
  });
});
