/** Reports a `data-mc-enter` that does nothing. */
import { withOrigin } from '../../../core/definition/index.js';
import { featureLoaded } from '../../../core/extension/index.js';
import { Task } from '../../../core/playback/index.js';
import { Fault, faultsWith, meant } from '../../../core/problems/index.js';
import { announce } from '../../../core/scene/index.js';
import { plainEntrances } from '../../presets/index.js';
import { enterParts } from '../checks.js';

const ATTRIBUTE = 'data-mc-enter';

const fault = faultsWith({
  unknownEntrance: (word: string, names: string[]) =>
    `"${word}" is no entrance that this attribute knows. ${meant(word, names, `Use one of ${names.join(', ')}.`)}`,
  strayWord: (word: string, name: string, words: string[]) =>
    `"${word}" means nothing after ${name}. ${meant(word, words, `Only ${words.join(', ')} may follow. Set times with --mc-duration and --mc-delay.`)}`,
  badSetting: (name: string, value: string, example: string) =>
    `${name} is "${value}", which CSS cannot read, so nothing plays. Write it like ${example}.`,
  noStylesheet: () =>
    'this plays from motion-clip.css, which the page does not have. Link that stylesheet in the head.',
});

/** Each custom property, a property that takes the same values, and an example. */
const SETTINGS = [
  ['--mc-duration', 'transition-duration', '600ms'],
  ['--mc-easing', 'transition-timing-function', 'ease-out or cubic-bezier(0.3, 1, 0.7, 1)'],
  ['--mc-distance', 'margin-left', '40px'],
];

function faultInSettings(element: Element): Fault | undefined {
  for (const [name, like, example] of SETTINGS) {
    const value = getComputedStyle(element).getPropertyValue(name).trim();
    if (value && !CSS.supports(like, value)) return fault('badSetting', name, value, example);
  }
}

/** CSS compares the words exactly, so this does too. */
function faultIn(element: Element): Fault | undefined {
  const words = element
    .getAttribute(ATTRIBUTE)!
    .split(/[ \t\n\r\f]+/)
    .filter((word) => word && word !== 'each');
  const entrance = plainEntrances.find(({ name }) => words.includes(name));
  if (!entrance)
    return fault(
      'unknownEntrance',
      words[0] ?? '',
      plainEntrances.map(({ name }) => name),
    );
  const allowed = entrance.option?.words ?? [];
  const rest = words.filter((word) => word !== entrance.name);
  const stray = rest.find((word, index) => index || !allowed.includes(word));
  if (stray) return fault('strayWord', stray, entrance.name, [...(stray === rest[0] ? allowed : []), 'each']);
}

const checked = new WeakSet<Element>();
let isStylesheetChecked = false;
let telling = Promise.resolve();

function tell(element: Element, error: Fault): void {
  const definition = withOrigin({ kind: 'sheet' }, { element, content: () => [] });
  const task = new Task(
    (report) => report(error.in(ATTRIBUTE), definition),
    (problem) => announce(element, problem),
  );
  task.invalidate();
  telling = Promise.all([telling, task.settle()]).then(() => {});
}

function checkEntrances(entering: Element[]): Promise<void> {
  for (const element of entering.flatMap((one) => one.closest(`[${ATTRIBUTE}]`) ?? [])) {
    const error = checked.has(element) ? undefined : (faultIn(element) ?? faultInSettings(element));
    checked.add(element);
    if (error) tell(element, error);
    if (isStylesheetChecked) continue;
    isStylesheetChecked = true;
    const look = (): unknown =>
      element.isConnected &&
      !getComputedStyle(element).getPropertyValue('--_mc-turn') &&
      tell(element, fault('noStylesheet'));
    if (document.readyState === 'complete') look();
    else addEventListener('load', look);
  }
  return telling;
}

enterParts.add({ checkEntrances });
featureLoaded('entrance checks');
