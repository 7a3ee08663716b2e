import { at, expect, faulty, file, messages, mount } from '../../support/page.js';

const fromFile = (svg, effect = '') =>
  `<mc-clip src="${file(`<svg xmlns="http://www.w3.org/2000/svg" width="200" height="99">${svg}</svg>`)}">${effect}</mc-clip>`;
const labelsIn = (clip) =>
  [...clip.scene.querySelectorAll('foreignObject')].flatMap(
    (label) => (label.checkVisibility() && label.textContent) || [],
  );

describe('a diagram as a clip file', () => {
  it("keeps Mermaid's labels, also through JSON", async () => {
    const clip = await mount('<mc-clip src="/demo/clips/order.svg"></mc-clip>');
    expect(labelsIn(clip)).to.eql(['Yes', 'No', 'Order', 'In stock?', 'Pack it', 'Make it', 'Ship']);
    expect(labelsIn(await mount(`<mc-clip src="${file(JSON.stringify(clip.toJSON()))}"></mc-clip>`))).to.eql(
      labelsIn(clip),
    );
  });

  it('keeps a label that has a shorter text to fall back on, as in draw.io, and XML that closes itself', async () => {
    const clip = await mount(
      fromFile(
        `<switch><foreignObject pointer-events="none" width="100%" height="100%" requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility">
        <div xmlns="http://www.w3.org/1999/xhtml"><span/>A long<br/>label</div></foreignObject><text y="20">A lo...</text></switch><rect width="9" height="9"/>`.replace(
          /\n */,
          '',
        ),
      ),
    );
    const { x, y } = new DOMPoint(6, 16).matrixTransform(clip.scene.querySelector('rect').getScreenCTM());
    expect([
      labelsIn(clip),
      clip.scene.elementsFromPoint(x, y).filter(({ localName }) => localName === 'text').length,
      clip.scene.querySelector('rect').getBBox().width,
    ]).to.eql([['A longlabel'], 0, 9]);
  });

  it('runs no script from a label', async () => {
    const clip = await faulty(
      fromFile(
        '<foreignObject><div><img src="data:," onerror="window.ran = 1"><a href="javascript:ran = 1">Link</a><iframe srcdoc="x"></iframe><script>ran = 1</script></div></foreignObject>',
      ),
    );
    expect([window.ran, clip.scene.querySelector('[onerror], [href], iframe, script'), labelsIn(clip)]).to.eql([
      undefined,
      null,
      ['Link'],
    ]);
    expect(messages(clip).join()).to.contain('onerror');
  });

  it("has Inkscape's layers picked by their labels", async () => {
    const clip = await mount(
      fromFile(
        '<g inkscape:label="Roof"><rect width="9" height="9"/></g>',
        '<mc-effect selector="[inkscape\\:label=Roof]" from="opacity: 0"></mc-effect>',
      ),
    );
    expect(at(clip, 250, 'opacity', 'svg g')).to.equal('0.5');
  });
});
