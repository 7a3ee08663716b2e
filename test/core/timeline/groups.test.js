import { allAt, boxes, effect, expect, expectNear, expectOver, mount, style } from '../../support/page.js';

const timeline = (html) => mount(`<mc-clip>${boxes()}${html}</mc-clip>`);
const grow = effect('to="width: 100" duration="100"');
const growMore = effect('to="width: 300" duration="100"');
const widths = (clip, expected) => expectOver(clip, 'width', expected, '.box', 0.3);

describe('groups and sequences', () => {
  it('starts the children of a group together', async () => {
    const clip = await timeline(`<mc-group at="100">${grow}${effect('to="height: 110" duration="200"')}</mc-group>`);
    expect(clip.duration).to.equal(300);
    widths(clip, { 150: 50 });
    expectOver(clip, 'height', { 150: 35 });
  });

  it('runs the children of a sequence in turn, unless at says otherwise', async () => {
    const clip = await timeline(
      `<mc-sequence>${grow}${growMore}${effect('at="prev.end+100" to="width: 0" duration="100"')}</mc-sequence>`,
    );
    widths(clip, { 50: 50, 150: 200, 250: 300, 350: 150 });
  });

  it('stretches to a duration, and takes a delay and a rate', async () => {
    widths(
      await timeline(`<mc-sequence duration="800" delay="200" playback-rate="2">${grow}${growMore}</mc-sequence>`),
      { 100: 0, 200: 50, 400: 200 },
    );
  });

  it('repeats and alternates as a whole', async () => {
    const clip = await timeline(`<mc-sequence repeats="3" alternate hiatus="100">${grow}${growMore}</mc-sequence>`);
    widths(clip, { 150: 200, 250: 300, 350: 200, 450: 50, 550: 0, 650: 50, 900: 300 });
  });

  it('eases the time of its children', async () => {
    widths(await timeline(`<mc-sequence easing="easeInQuad">${grow}${growMore}</mc-sequence>`), {
      100: 50,
      150: 125,
      200: 300,
    });
  });

  it('runs backwards', async () => {
    widths(await timeline(`<mc-sequence playback-rate="-1">${grow}${growMore}</mc-sequence>`), {
      0: 300,
      50: 200,
      200: 0,
    });
  });

  it('drops its result', async () => {
    widths(await timeline(`<mc-sequence keep="false">${grow}${growMore}</mc-sequence>`), { 150: 200, 200: 0 });
  });

  it('hands its last value to what follows', async () => {
    widths(await timeline(`<mc-sequence><mc-group repeats="2">${grow}</mc-group>${growMore}</mc-sequence>`), {
      150: 50,
      250: 200,
    });
  });

  it('runs once per match, with selectors inside each', async () => {
    const clip = await mount(`<mc-clip><ul>${`<li>${boxes(2)}</li>`.repeat(2)}</ul>${boxes()}
      <mc-sequence selector="li" delay="@stagger(0, 100)">
        <mc-effect from="opacity: 0" duration="100"></mc-effect>
        ${effect('to="width: @stagger(100, 200)" duration="200"')}
      </mc-sequence></mc-clip>`);
    expect(clip.duration).to.equal(400);
    expectNear(allAt(clip, 150, 'opacity', 'li'), [1, 0.5], 0.001);
    expectNear(allAt(clip, 250, 'width'), [75, 150, 25, 50, 0]);
  });

  it("staggers an effect with no selector over its group's matches", async () => {
    const clip = await mount(
      `<mc-clip>${boxes(3)}<mc-group selector=".box"><mc-effect to="width: @stagger(10, 30)"></mc-effect></mc-group></mc-clip>`,
    );
    expectNear(allAt(clip, 500, 'width'), [10, 20, 30]);
  });

  it('finds a name in another group', async () => {
    const clip = await timeline(`<mc-group at="100" playback-rate="2">${effect('name="a" duration="400"')}</mc-group>
      <mc-group at="200">${effect('at="a.end" to="width: 100" duration="100"')}</mc-group>`);
    widths(clip, { 300: 0, 350: 50 });
  });

  it('sees through stray paragraphs and effects that were left open', async () => {
    const clip = await timeline(`<mc-sequence><p><mc-effect selector=".box" to="width: 100" duration="100" /><br>
      <mc-effect selector=".box" to="width: 300" duration="100" /></p></mc-sequence>`);
    widths(clip, { 50: 50, 150: 200 });
  });
});

describe('inner clips', () => {
  const inner = (attributes) => `<mc-clip id="inner" ${attributes}>${boxes()}${grow}</mc-clip>`;

  it('joins the outer timeline with at', async () => {
    const clip = await mount(`<mc-clip>${inner('at="200" duration="400"')}</mc-clip>`);
    expect(clip.duration).to.equal(600);
    widths(clip, { 200: 0, 300: 25, 600: 100 });
    clip.currentTime = 300;
    expect(clip.querySelector('#inner')).to.include({ duration: 400, currentTime: 100 });
  });

  it('joins in a sequence, and loops there', async () => {
    const clip = await mount(
      `<mc-clip><mc-sequence><mc-effect duration="50"></mc-effect>${inner('loop')}</mc-sequence></mc-clip>`,
    );
    widths(clip, { 75: 25, 1075: 25 });
  });

  it('seeks the outer timeline when it is sought', async () => {
    const clip = await mount(`<mc-clip>${inner('at="200" playback-rate="2"')}</mc-clip>`);
    clip.querySelector('#inner').currentTime = 50;
    expect(clip.currentTime).to.equal(225);
  });

  it('is otherwise independent, and out of reach of outer selectors', async () => {
    const clip = await mount(`<mc-clip>${inner('')}${boxes()}${effect('to="width: 40" duration="50"')}</mc-clip>`);
    expect(clip.duration).to.equal(50);
    expectNear(allAt(clip, 50, 'width'), [0, 40]);
    clip.querySelector('#inner').currentTime = 50;
    expectNear(allAt(clip, 0, 'width'), [50, 0]);
  });

  it('joins and leaves as at comes and goes', async () => {
    const clip = await mount(`<mc-clip>${inner('')}</mc-clip>`);
    const other = clip.querySelector('#inner');
    other.at = 100;
    await clip.ready;
    widths(clip, { 150: 50 });
    other.at = undefined;
    await clip.ready;
    expect([clip.duration, other.duration]).to.eql([0, 100]);
    other.currentTime = 25;
    expect(style(other.querySelector('.box'), 'width')).to.equal('25px');
  });

  it('follows changes in an isolated inner scene', async () => {
    const clip = await mount(`<mc-clip><mc-clip at="100"><template>${boxes()}${grow}</template></mc-clip></mc-clip>`);
    const { scene } = clip.querySelector('mc-clip');
    const added = scene.appendChild(scene.querySelector('.box').cloneNode());
    await clip.ready;
    clip.finish();
    expect(style(added, 'width')).to.equal('100px');
  });
});
