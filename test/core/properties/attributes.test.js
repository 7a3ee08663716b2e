import { expect, faulty, messages, mount, oneBox, waitUntil } from '../../support/page.js';

async function drawing(shape, attributes, mounter = mount) {
  const clip = await mounter(
    `<mc-clip><svg>${shape}</svg><mc-effect selector="svg > *" ${attributes}></mc-effect></mc-clip>`,
  );
  const element = clip.querySelector('svg > *');
  const valueAt = (time, name) => {
    clip.currentTime = time;
    return element.getAttribute(name);
  };
  return { clip, element, valueAt };
}

describe('attr.*', () => {
  it('blends numbers, relative ones too', async () => {
    const { valueAt } = await drawing('<circle cx="10" r="4"/>', 'to="attr.cx: 110; attr.r: +=4; attr.cy: 10"');
    expect([valueAt(250, 'cx'), valueAt(250, 'r'), valueAt(250, 'cy'), valueAt(0, 'cy')]).to.eql([
      '60',
      '6',
      '5',
      null,
    ]);
  });

  it('blends colours', async () => {
    const { valueAt } = await drawing('<rect fill="black"/>', 'to="attr.fill: #c80000"');
    expect([250, 500, 0].map((time) => valueAt(time, 'fill'))).to.eql(['rgb(100, 0, 0)', '#c80000', 'black']);
  });

  it('blends paths', async () => {
    const { valueAt } = await drawing('<path d="M0 0 L10,10"/>', 'to="attr.d: M10 20L30-10"');
    expect(valueAt(250, 'd')).to.equal('M5 10L20 0');
  });

  it('writes each frame while playing', async () => {
    const { clip, element } = await drawing('<circle cx="0"/>', 'to="attr.cx: 100" duration="60s"');
    clip.play();
    await waitUntil(() => element.getAttribute('cx') > 0.2);
  });

  it('puts the attribute back when the effect goes', async () => {
    const { clip, element, valueAt } = await drawing('<circle cx="1e1"/>', 'to="attr.cx: 110; attr.cy: 1"');
    valueAt(250);
    clip.querySelector('mc-effect').remove();
    await clip.ready;
    expect(element.outerHTML).to.equal('<circle cx="1e1"></circle>');
  });

  for (const to of [
    'attr.onclick: red',
    'attr.href: 1',
    'attr.style: 1',
    'attr.fill: url(a.svg)',
    'attr.title: alert(1)',
  ]) {
    it(`refuses ${to}`, async () => {
      const { clip, element } = await drawing('<a></a>', `to="${to}"`, faulty);
      clip.finish();
      expect(messages(clip)).to.have.length(1);
      expect(element.getAttributeNames()).to.eql([]);
    });
  }
});

describe('class attributes', () => {
  const classesAt = (clip, times) =>
    times.map((time) => {
      clip.currentTime = time;
      return clip.querySelector('div').className;
    });

  it('changes classes at the start and the end, and undoes them on rewind', async () => {
    const clip = await oneBox('at="100" add-class="a b" add-class-at-end="c" remove-class-at-end="a"');
    expect(classesAt(clip, [99, 100, 599, 600, 0])).to.eql(['box', 'box a b', 'box a b', 'box b c', 'box']);
  });

  it('does not apply a class before a clip has started', async () => {
    const clip = await oneBox('remove-class="box" add-class="on"');
    expect(classesAt(clip, [0, 1, 0])).to.eql(['box', 'on', 'box']);
  });

  it('drops a class with the rest of the result', async () => {
    const clip = await oneBox('at="100" add-class="on" keep="false"');
    expect(classesAt(clip, [300, 600])).to.eql(['box on', 'box']);
  });

  it('changes a class on time while playing', async () => {
    const clip = await oneBox('at="30" duration="60s" add-class="on"');
    clip.play();
    await waitUntil(() => clip.querySelector('.on'));
    expect(clip.currentTime).to.be.at.least(30);
  });

  it('blends colours on a page that forces its outlines', async () => {
    const { valueAt } = await drawing('<rect fill="red" style="outline: none !important"/>', 'to="attr.fill: blue"');
    expect(valueAt(250, 'fill')).to.equal('rgb(128, 0, 128)');
  });

  it('leaves no class attribute behind', async () => {
    const clip = await mount('<mc-clip><p></p><mc-effect selector="p" add-class="a b"></mc-effect></mc-clip>');
    clip.finish();
    clip.remove();
    expect(clip.querySelector('p').outerHTML).to.equal('<p></p>');
  });
});
