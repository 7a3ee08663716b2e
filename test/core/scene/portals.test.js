import { MONO_FILE } from '../../support/fonts.js';
import { expect, expectNear, frames, messages, page, style, waitUntil } from '../../support/page.js';

/** Mounts a clip, and then moves it into an iframe. */
async function moved(markup) {
  const root = await page(
    `<iframe srcdoc="<body style='margin: 0'>" height="200" style="border: 0"></iframe>${markup}`,
  );
  const [frame, clip] = [root.querySelector('iframe'), root.querySelector('mc-clip')];
  await waitUntil(() => frame.contentDocument.body?.style.margin);
  frame.contentDocument.body.append(clip);
  await clip.ready;
  return { clip, view: frame.contentWindow };
}

describe('a clip that is moved into an iframe', () => {
  it('keeps its isolated scene, with styles, faces, parameters and effects', async () => {
    const { clip, view } = await moved(`<mc-clip params="n: 1"><template>
      <style>@font-face { font-family: Own; src: url(${MONO_FILE}) } p { top: 3px }</style>
      <p mc-for="i" mc-of="params.n" title="{{ params.n }}">{{ params.n }}</p><mc-effect selector="p" from="opacity: 0" easing="linear"></mc-effect></template></mc-clip>`);
    clip.params.n = 2;
    await clip.ready;
    clip.currentTime = 250;
    const seen = [...clip.scene.querySelectorAll('p')].map((p) =>
      [p.textContent, p.title, style(p, 'top'), style(p, 'opacity')].join(),
    );
    expect([messages(clip), seen]).to.eql([[], ['2,2,3px,0.5', '2,2,3px,0.5']]);
    const lends = ({ adoptedStyleSheets }) =>
      adoptedStyleSheets.some((sheet) => /Own/.test(sheet.cssRules[0]?.cssText));
    expect([view.document, document].map(lends)).to.eql([true, false]);
  });

  for (const [source, distance] of [
    ['window', 400],
    ['p', 500],
  ]) {
    it(`follows that frame's scrolling, with ${source} as its source`, async () => {
      const { clip, view } =
        await moved(`<mc-clip style="height: 1000px"><div style="height: 500px"></div><p style="height: 200px; margin: 0">x</p>
        <mc-effect selector="p" from="opacity: 0" easing="linear"></mc-effect><mc-trigger event="scroll" source="${source}"></mc-trigger></mc-clip>`);
      view.scrollTo(0, distance);
      await frames(6);
      expectNear([style(clip.querySelector('p'), 'opacity')], [0.5], 0.02);
    });
  }
});
