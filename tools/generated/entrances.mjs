// The CSS of `data-mc-enter`, from the table of presets.
import { parseEasing } from '../../dist/lib/src/core/values/index.js';
import { plainEntrances } from '../../dist/lib/src/features/presets/catalogue.js';
import { JUST_AFTER } from '../../dist/lib/src/features/presets/frames.js';
import { presetTable } from './presets.mjs';

/** Browsers do not count what is painted at opacity 0 as painted. */
const FAINT = '.01';

/** Without script, later children than this share one turn. */
const TURNS = 12;

const short = (number, digits = 4) => `${+number.toFixed(digits)}`.replace(/^(-?)0\./, '$1.');

/** A named easing in CSS. Browsers accelerate a cubic curve more widely, so it is one where that is exact. */
export function cssEasing(name) {
  if (name === 'linear') return name;
  const { formula, xs, ys } = parseEasing(name);
  const [a, b] = [formula(1e-6) / 3e-6, 1 - (1 - formula(1 - 1e-6)) / 3e-6];
  const cubic = (x) => 3 * a * x * (1 - x) ** 2 + 3 * b * x * x * (1 - x) + x ** 3;
  if ([0.2, 0.5, 0.7].every((x) => Math.abs(cubic(x) - formula(x)) < 1e-4))
    return `cubic-bezier(.3333,${short(a)},.6667,${short(b)})`;
  const isSmooth = xs.length < 50;
  return `linear(${isSmooth ? Array.from({ length: 33 }, (_, step) => short(formula(step / 32), 3)) : ys.map((y, at) => `${short(y, 3)} ${short(xs[at] * 100, 2)}%`)})`;
}

/** A value that is added to the element's own is added to `neutral`, which is that for a plain box. */
function amountOf(text, neutral) {
  const [, sign, amount] = /^(?:([+-])=)?(.*)$/.exec(text);
  if (sign && neutral) return short(neutral + Number(`${sign}${amount}`));
  return sign === '-' ? `calc(-1*${amount})` : amount;
}

function declarationsOf(list) {
  const { x, y, rotate, scale, opacity, ...others } = Object.fromEntries(
    list.split('; ').map((entry) => entry.split(': ')),
  );
  const css = {
    opacity: opacity && (opacity === '0' ? FAINT : amountOf(opacity, 1)),
    translate: (x || y) && [x, y].map((part) => amountOf(part ?? '0')).join(' '),
    scale: scale && amountOf(scale, 1),
    rotate: rotate && `${amountOf(rotate.replace(/=(.*)/, '=$1deg'))}`,
    ...others,
  };
  return Object.entries(css).filter(([, value]) => value);
}

/** The browser takes the element's own value for a property that the first or the last keyframe leaves out. */
function keyframesOf(frames) {
  const byOffset = new Map([[0, new Map()]]);
  const added = [];
  const set = (offset, name, value) => byOffset.set(offset, (byOffset.get(offset) ?? new Map()).set(name, value));
  for (const [offset, list, easing] of frames) {
    for (const [name, value] of declarationsOf(list)) {
      const isOwn = name === 'translate' && /^(0|calc\(-1\*0\)) (0|calc\(-1\*0\))$/.test(value);
      // During its delay it waits in its own place, and so does not widen the page.
      const at = !offset && /translate|rotate/.test(name) ? JUST_AFTER : offset;
      // A transform must come on top of the element's own, at the price of the main thread. So it gets keyframes to itself.
      if (name === 'transform') added.push(`${offset * 100}%{transform:${value};animation-composition:add}`);
      else if (!isOwn) set(at, name, value);
      if (easing) set(at, 'animation-timing-function', cssEasing(easing));
    }
  }
  // What does not fade, or cut itself off, would show during its delay.
  if (!byOffset.get(0).size)
    set(0, 'opacity', FAINT).set(JUST_AFTER, (byOffset.get(JUST_AFTER) ?? new Map()).set('opacity', 1));
  const sorted = [...byOffset].sort(([a], [b]) => a - b);
  return sorted
    .map(([offset, css]) => `${short(offset * 100)}%{${[...css].map((entry) => entry.join(':')).join(';')}}`)
    .concat(added)
    .join('');
}

function rulesOf({ name, option, frames }) {
  const { duration, easing, options } = presetTable.find((preset) => preset.name === name);
  const distance = options.distance && `var(--mc-distance,${options.distance.default})`;
  const variant = (word) => ({
    id: ['mc-enter', name, word].filter(Boolean).join('-'),
    frames: frames({ ...(word && { [option.name]: word }), ...(distance && { distance }) }),
  });
  const usual = variant(option?.usual);
  return [
    `[data-mc-enter~=${name}]{--_mc-name:${usual.id};--_mc-time:${duration}ms;--_mc-ease:${cssEasing(easing)}}`,
    ...(option?.words ?? [])
      .filter((word) => word !== option.usual)
      .map((word) => `[data-mc-enter~=${name}][data-mc-enter~=${word}]{--_mc-name:${variant(word).id}}`),
    ...(option?.words ?? [undefined])
      .map(variant)
      .map(({ id, frames: own }) => `@keyframes ${id}{${keyframesOf(own)}}`),
  ];
}

const ENTERS = ':where([data-mc-enter]:not([data-mc-enter~=each]),[data-mc-enter~=each]>*)';
const EACH = '[data-mc-enter~=each]>';

/** The animation keeps its name when it is not to be seen, since a new name would play it again. */
const AT_ONCE = '{animation-duration:0s!important;animation-delay:0s!important}';

export const entranceCss = [
  ...Object.entries({ delay: '0s', stagger: '80ms' }).map(
    ([name, usual]) => `@property --mc-${name}{syntax:"<time>";inherits:true;initial-value:${usual}}`,
  ),
  ':where([data-mc-enter]){--_mc-name:none;--_mc-turn:0}',
  ...plainEntrances.flatMap(rulesOf),
  ...Array.from({ length: TURNS - 1 }, (_, index) => `${EACH}:nth-child(n+${index + 2}){--_mc-turn:${index + 1}}`),
  `${ENTERS}{animation:var(--_mc-name) var(--mc-duration,var(--_mc-time)) var(--mc-easing,var(--_mc-ease)) calc(var(--mc-delay,0s) + var(--_mc-turn)*var(--mc-stagger,80ms)) backwards}`,
  `${ENTERS}:is(:target,:has(:target),:focus-within)${AT_ONCE}`,
  `@media print,(prefers-reduced-motion){${ENTERS}${AT_ONCE}}`,
].join('\n');

/** For each entrance, the option that a word can set, and the value that each option has in the stylesheet. */
export const entranceTable = Object.fromEntries(
  plainEntrances.map(({ name, option }) => {
    const rules = Object.entries(presetTable.find((preset) => preset.name === name).options);
    return [
      name,
      {
        option: rules.find(([, { values }]) => values?.includes(option?.usual))?.[0] ?? '',
        defaults: Object.fromEntries(rules.map(([key, rule]) => [key, `${rule.default}`])),
      },
    ];
  }),
);
