import { at, boxes, effect, expect, expectNear, frames, mount, page, style } from '../../support/page.js';

const GROW = `${boxes()}${effect('to="width: 100" duration="60s"')}`;

describe('lifetime', () => {
  it('keeps its time and goes on playing when it is moved, or detached for a while', async () => {
    const clip = await mount(`<mc-clip>${GROW}</mc-clip><section></section>`);
    const home = clip.nextSibling;
    clip.currentTime = 30_000;
    clip.play();
    home.append(clip);
    await clip.ready;
    clip.remove();
    await frames();
    expect(clip.firstChild.getAnimations()).to.eql([]);
    home.append(clip);
    await clip.ready;
    expect(clip.paused).to.equal(false);
    expectNear([style(clip.firstChild, 'width')], [52], 2);
  });

  it('measures rightly once it is shown, after starting under display: none', async () => {
    const clip = await mount(
      `<div hidden><mc-clip><p><i style="display: block; height: 80px"></i></p><mc-effect selector="p" from="height: 0"></mc-effect></mc-clip></div>`,
    );
    clip.parentNode.hidden = false;
    await frames();
    expect(at(clip, 250, 'height', 'p')).to.equal('40px');
  });

  it("works in someone else's shadow root, triggers included", async () => {
    const root = (await page('<div></div>')).lastChild.attachShadow({ mode: 'closed' });
    root.innerHTML = `<button></button><mc-clip id="c">${GROW}</mc-clip><mc-trigger event="click" source="button" for="c" action="seek" value="50%"></mc-trigger>`;
    await root.lastChild.ready;
    root.firstChild.click();
    expect(root.querySelector('mc-clip').currentTime).to.equal(30_000);
  });

  it('shows its content when it is put into another document', async () => {
    const { body } = (await page('<iframe></iframe>')).lastChild.contentDocument;
    const clip = Object.assign(document.createElement('div'), { innerHTML: `<mc-clip>${GROW}</mc-clip>` }).firstChild;
    const errors = [];
    const note = ({ message }) => errors.push(message);
    addEventListener('error', note);
    customElements.upgrade(clip);
    body.append(clip);
    await clip.ready;
    expect([style(clip, 'display'), clip.firstChild.getClientRects().length]).to.eql(['block', 1]);
    body.ownerDocument.defaultView.frameElement.remove();
    await frames();
    removeEventListener('error', note);
    expect(errors).to.eql([]);
  });
});
