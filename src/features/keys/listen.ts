import { blame, oneOf } from '../../core/problems/index.js';
import { isA, latinKeyOf } from '../../core/scene/index.js';
import { listenToEvent, type Arming } from '../../core/triggers/index.js';
import { clean } from '../../core/values/index.js';

const NAMES = `Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown ArrowLeft ArrowRight ArrowUp ArrowDown
  Shift Control Alt Meta CapsLock`.split(/\s+/);

const ALIASES: Record<string, string> = {
  Space: ' ',
  Comma: ',',
  Plus: '+',
  Esc: 'Escape',
  Return: 'Enter',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
};

const MODIFIERS = {
  Ctrl: 'ctrlKey',
  Control: 'ctrlKey',
  Alt: 'altKey',
  Shift: 'shiftKey',
  Meta: 'metaKey',
  Cmd: 'metaKey',
} as const;

function parseKey(text: string): (event: KeyboardEvent) => boolean {
  const parts = text.split(/\+(?=.)/);
  const last = parts.pop()!;
  const name = /^(.|F\d\d?|Key[A-Z]|Digit\d)$/iu.test(last)
    ? last
    : oneOf(last, [...NAMES, ...Object.keys(ALIASES)], 'key');
  const key = (ALIASES[name] ?? name).toLowerCase();
  const held: string[] = parts.map(
    (part) => MODIFIERS[oneOf(part, Object.keys(MODIFIERS) as (keyof typeof MODIFIERS)[], 'modifier key')],
  );
  // Shift is how some characters are typed, so it counts only where it is named.
  return (event) =>
    [event.key, latinKeyOf(event), event.code].some((pressed) => pressed?.toLowerCase() === key) &&
    (/^(control|alt|meta)$/.test(key) ||
      (['ctrlKey', 'altKey', 'metaKey'] as const).every((modifier) => event[modifier] === held.includes(modifier))) &&
    (event.shiftKey || !held.includes('shiftKey'));
}

/** Whether a key is meant for the control that has the focus. */
function isTaken(event: KeyboardEvent): boolean {
  const [focused] = event.composedPath();
  if (!isA(focused, HTMLElement)) return false;
  return (
    focused.isContentEditable ||
    focused.matches('textarea, select, input:not([type=button], [type=submit], [type=checkbox])')
  );
}

/** Space and Enter already click a focused button, which may well do the same thing. */
function clicksFocused(event: KeyboardEvent): boolean {
  const [focused] = event.composedPath();
  return /^( |Enter)$/.test(event.key) && isA(focused, Element) && focused.matches('button, a[href], summary, input');
}

export function listenToKeys(type: string, { definition: { keys }, sources, upTo, limit, signal }: Arming): void {
  const fire = upTo(limit);
  const tests = blame('keys', () =>
    clean(keys)
      .replace(/ *\+ *(?=\w)/g, '+')
      .split(/[ ,]+/)
      .filter(Boolean)
      .map(parseKey),
  );
  const hear = (source: EventTarget, event: Event): void => {
    const press = event as KeyboardEvent;
    const [focused] = press.composedPath();
    const isForFocused = focused !== source && (isTaken(press) || clicksFocused(press));
    if (press.isComposing || isForFocused || !tests.some((test) => test(press))) return;
    // The key has done its job here, so it should not also scroll the page.
    if (press.key !== 'Tab' && !isTaken(press)) press.preventDefault();
    fire([source]);
  };
  listenToEvent(type, sources, hear, signal, false);
}
