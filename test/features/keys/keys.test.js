import { expect, faulty, messages, mount } from '../../support/page.js';

/** Whether a key that is pressed on an element sets the trigger off, and whether the page still gets it. */
async function hears(keys, init, on = 'p') {
  const clip = await mount(`<mc-clip><p>Text</p><input><button>Go</button><mc-effect selector="p" to="x: 9"></mc-effect>
    <mc-trigger event="keydown" source="document" keys="${keys}" action="seek" value="200ms"></mc-trigger></mc-clip>`);
  const isLeft = clip
    .querySelector(on)
    .dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }));
  const heard = clip.currentTime === 200;
  clip.remove();
  expect(isLeft).to.equal(!heard);
  return heard;
}

describe('keys', () => {
  for (const [keys, init, on, expected] of [
    ['Right, Space', { key: ' ' }, 'p', true],
    ['Ctrl + k', { key: 'k', ctrlKey: true }, 'p', true],
    ['k', { key: 'k', ctrlKey: true }, 'p', false],
    ['?', { key: '?', shiftKey: true }, 'p', true],
    ['Shift+Left', { key: 'ArrowLeft' }, 'p', false],
    ['KeyQ', { key: 'a', code: 'KeyQ' }, 'p', true],
    ['Ctrl+k', { key: 'л', code: 'KeyK', ctrlKey: true }, 'p', true],
    ['л', { key: 'л', code: 'KeyK' }, 'p', true],
    ['q', { key: 'a', code: 'KeyQ' }, 'p', false],
    ['k', { key: 'k' }, 'input', false],
    ['k', { key: 'k', isComposing: true }, 'p', false],
    ['Enter', { key: 'Enter' }, 'button', false],
  ])
    it(`"${keys}" ${expected ? 'takes' : 'leaves'} ${JSON.stringify(init)} on <${on}>`, async () =>
      expect(await hears(keys, init, on)).to.equal(expected));

  it('that are misspelt are reported', async () =>
    expect(
      messages(await faulty('<mc-clip><mc-trigger event="keyup" keys="Escap"></mc-trigger></mc-clip>')).join(),
    ).to.include('"Escape"'));
});
