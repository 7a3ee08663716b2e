// Gives the browser tests a real mouse and keyboard, through Puppeteer or WebDriver. See `test/support/input.js`.

/** WebDriver's codes for keys that are no character. */
const CODES = {
  Tab: 0xe004,
  Enter: 0xe007,
  Shift: 0xe008,
  Escape: 0xe00c,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
};

/** The keys of a press such as `Shift+Enter`. */
const keysIn = (key) => key.split(/\+(?=.)/);

function actionsOf(steps) {
  const [{ key }] = steps;
  if (key) {
    const values = keysIn(key).map((name) => (name in CODES ? String.fromCodePoint(CODES[name]) : name));
    const downs = values.map((value) => ({ type: 'keyDown', value }));
    const ups = values.toReversed().map((value) => ({ type: 'keyUp', value }));
    return [{ type: 'key', id: 'keyboard', actions: [...downs, ...ups] }];
  }
  const actions = steps.map(({ move, down }) =>
    move
      ? { type: 'pointerMove', x: move[0], y: move[1], duration: 0 }
      : { type: down ? 'pointerDown' : 'pointerUp', button: 0 },
  );
  return [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }];
}

async function press(keyboard, key) {
  const names = keysIn(key);
  for (const name of names) await keyboard.down(name);
  for (const name of names.toReversed()) await keyboard.up(name);
}

async function perform({ keyboard, mouse }, steps) {
  for (const { key, move, down } of steps) {
    if (key) await press(keyboard, key);
    else if (move) await mouse.move(...move);
    else await (down ? mouse.down() : mouse.up());
  }
}

/** @param driven WebKit's launcher, or a page of Puppeteer's. */
export const giveInput = (driven, steps) =>
  driven.perform ? driven.perform(actionsOf(steps)) : perform(driven, steps);

export const inputPlugin = {
  name: 'input',
  async executeCommand({ command, payload: steps, session: { id, browser } }) {
    if (command !== 'input') return;
    await giveInput(browser.perform ? browser : browser.getPage(id), steps);
    return true;
  },
};
