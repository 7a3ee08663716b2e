// Gives the browser tests a real mouse and keyboard, through Puppeteer or WebDriver. See `test/support/input.js`.

/** WebDriver's codes for keys that are no character. */
const CODES = {
  Tab: 0xe004,
  Enter: 0xe007,
  Escape: 0xe00c,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
};

function actionsOf(steps) {
  const [{ key }] = steps;
  if (key) {
    const value = key in CODES ? String.fromCodePoint(CODES[key]) : key;
    return [{ type: 'key', id: 'keyboard', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value })) }];
  }
  const actions = steps.map(({ move, down }) =>
    move
      ? { type: 'pointerMove', x: move[0], y: move[1], duration: 0 }
      : { type: down ? 'pointerDown' : 'pointerUp', button: 0 },
  );
  return [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }];
}

async function perform({ keyboard, mouse }, steps) {
  for (const { key, move, down } of steps) {
    if (key) await keyboard.press(key);
    else if (move) await mouse.move(...move);
    else await (down ? mouse.down() : mouse.up());
  }
}

export const inputPlugin = {
  name: 'input',
  async executeCommand({ command, payload: steps, session: { id, browser } }) {
    if (command !== 'input') return;
    await (browser.perform ? browser.perform(actionsOf(steps)) : perform(browser.getPage(id), steps));
    return true;
  },
};
