/** The presets that are frames and nothing else. */
import type { Rule } from '../../core/definition/index.js';
import { whileShown } from '../../core/properties/index.js';
import { isA } from '../../core/scene/index.js';
import { during, JUST_AFTER, settingsOf } from './frames.js';
import { isShape, onlyShifts } from './pivot.js';
import type { Preset, PresetFrame, Use } from './preset.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];

const side = (usual: string, values = SIDES): Rule => ({ type: 'enum', values, default: usual });
const length = (usual: string): Rule => ({
  type: 'measurement',
  units: ['px', '%', 'em', 'rem', 'vw', 'vh'],
  default: usual,
});
const amount = (usual: number): Rule => ({ type: 'number', default: usual });
const turning: Rule = {
  type: 'enum',
  values: ['clockwise', 'counterclockwise', 'anticlockwise'],
  default: 'clockwise',
};

const towards = (where: string, across: string, down = across): string =>
  [
    /left/.test(where) && `x: -=${across}`,
    /right/.test(where) && `x: +=${across}`,
    /top/.test(where) && `y: -=${down}`,
    /bottom/.test(where) && `y: +=${down}`,
  ]
    .filter(Boolean)
    .join('; ');

const turned = (direction: string, degrees: number): string =>
  `rotate: ${direction === 'clockwise' ? '+' : '-'}=${degrees}`;

/** Far enough to be off the screen, also inside a stage that is scaled down. */
function offScreen(where: string, use?: Use<unknown>): string {
  if (!use) return towards(where, '100vw', '100vh');
  const { target, survey } = use;
  const parent = target.parentElement ?? (target.getRootNode() as ShadowRoot).host;
  const scale = Math.min(
    (isA(parent, HTMLElement) && parent.getBoundingClientRect().width / parent.offsetWidth) || 1,
    1,
  );
  survey.measured ||= scale < 0.99;
  return towards(where, `${Math.round(100 / scale)}vw`, `${Math.round(100 / scale)}vh`);
}

const CLIPS: Record<string, string> = {
  top: '0 0 100% 0',
  right: '0 0 0 100%',
  bottom: '100% 0 0 0',
  left: '0 100% 0 0',
};

interface Pair {
  /** `side` is called `from` for the entrance and `to` for the exit. */
  options?: Record<string, Rule>;
  duration?: number;
  easing?: string;
  /** The frames of the entrance. The exit runs them backwards. With no `use`, they are for a plain box. */
  frames(options: Record<string, string>, use?: Use<unknown>): PresetFrame[];
}

const away = (values: string): PresetFrame[] => [[0, values]];

const pairs: Record<string, Pair> = {
  'appear disappear': { duration: 0, frames: () => [] },
  'fade-in fade-out': { easing: 'linear', frames: () => away('opacity: 0') },
  // It waits in its place, so that it does not widen the page.
  'fly-in fly-out': {
    options: { side: side('bottom', [...SIDES, ...CORNERS]) },
    duration: 700,
    frames: (options, use) => [
      [0, towards(options.side, '0')],
      [JUST_AFTER, towards(options.side, '0')],
      [JUST_AFTER, offScreen(options.side, use)],
    ],
  },
  'slide-in slide-out': {
    options: { side: side('left', [...SIDES, ...CORNERS]), distance: length('40px') },
    frames: (options) => away(`opacity: 0; ${towards(options.side, options.distance)}`),
  },
  'wipe-in wipe-out': {
    options: { side: side('left') },
    easing: 'easeInOutCubic',
    duration: 600,
    frames: (options) => [
      [0, `clip-path: inset(${CLIPS[options.side]})`],
      [1, 'clip-path: inset(0% 0% 0% 0%)'],
    ],
  },
  'pinwheel-in pinwheel-out': {
    options: { spins: amount(2), direction: turning },
    duration: 800,
    frames: ({ spins, direction }, use) =>
      away(
        `opacity: 0; scale: 0; ${turned(direction, Number(spins) * (/out/i.test(use?.definition.preset ?? '') ? 360 : -360))}`,
      ),
  },
  'rise-up sink-down': {
    options: { distance: length('100%') },
    duration: 700,
    frames: ({ distance }) => [
      [0, `y: +=${distance}; opacity: 0`],
      [0.7, 'y: -=8%; opacity: +=0'],
      [1, 'y: +=0'],
    ],
  },
  'zoom-in zoom-out': { options: { scale: amount(0.4) }, frames: ({ scale }) => away(`opacity: 0; scale: ${scale}`) },
  'blur-in blur-out': {
    options: { blur: { type: 'measurement', units: ['px', 'em', 'rem'], min: 0, default: '12px' } },
    duration: 700,
    frames: ({ blur }) => away(`opacity: 0; filter: blur(${blur})`),
  },
  'flip-in flip-out': {
    options: { axis: { type: 'enum', values: ['x', 'y'], default: 'x' } },
    duration: 700,
    frames(options, use) {
      const turn = (degrees: number): string => `perspective(600px) rotate${options.axis.toUpperCase()}(${degrees}deg)`;
      if (!use)
        return [
          [0, `opacity: 0; transform: ${turn(90)}`],
          [1, `transform: ${turn(0)}`],
        ];
      const { target, survey } = use;
      // Shapes have no depth.
      if (isShape(target)) return away(`opacity: 0; scale: ${options.axis === 'x' ? '1 0' : '0 1'}`);
      const matrix = new DOMMatrix(whileShown(target, () => getComputedStyle(target).transform));
      survey.measured ||= !matrix.isIdentity;
      // Perspective must come first for the turn to blend as an angle. A shift after it would move the target off its axis.
      const shifts = onlyShifts(matrix) && !matrix.isIdentity;
      const own = onlyShifts(matrix) ? '' : `${matrix}`;
      const at = (degrees: number): string =>
        `${shifts ? `x: +=${matrix.e}px; y: +=${matrix.f}px; ` : ''}transform: ${own} ${turn(degrees)}`;
      return [
        [0, `opacity: 0; ${at(90)}`],
        [1, at(0)],
      ];
    },
  },
  'bounce-in bounce-out': {
    duration: 800,
    easing: 'easeInOutSine',
    frames: () => [
      [0, 'opacity: 0; scale: 0.3', 'easeOutQuad'],
      [0.4, 'opacity: +=0; scale: +=0.12'],
      [0.6, 'scale: -=0.07'],
      [0.8, 'scale: +=0.03'],
    ],
  },
};

/** A target that CSS makes transparent is hidden too, and an entrance must show it. */
const isTransparent = ({ target, subject }: Use<unknown>): boolean =>
  getComputedStyle(target, subject.pseudo).opacity === '0';

const stayShown: Preset['changes'] = (use) =>
  isTransparent(use)
    ? settingsOf('opacity: 1', use.subject).map((change) => ({ ...change, retime: during(1, 1) }))
    : [];

function presetsOf(
  names: string,
  { options: { side: where, ...others } = {}, duration, easing, frames }: Pair,
): [string, Preset][] {
  const [entrance, exit] = names.split(' ');
  const defaults = { duration, easing };
  const enter: Preset['frames'] = (use) => {
    const own = frames({ ...use.options, side: use.options.from }, use);
    return isTransparent(use)
      ? [
          ...own.map(([offset, values, curve]): PresetFrame => [
            offset,
            `${values}`.replace('opacity: +=0', 'opacity: 1'),
            curve,
          ]),
          ...(`${own}`.includes('opacity') ? [] : [[JUST_AFTER, 'opacity: 1'] as PresetFrame]),
          [1, 'opacity: 1'],
        ]
      : own;
  };
  const leave: Preset['frames'] = (use) =>
    frames({ ...use.options, side: use.options.to }, use)
      .map(([offset, values]): PresetFrame => [1 - offset, values])
      .reverse();
  return [
    [
      entrance,
      {
        category: 'entrance',
        options: { ...(where && { from: where }), ...others },
        defaults,
        letsGo: true,
        frames: enter,
        changes: stayShown,
      },
    ],
    [exit, { category: 'exit', options: { ...(where && { to: where }), ...others }, defaults, frames: leave }],
  ];
}

/** Frames spaced evenly between the ends. */
const beats = (...values: string[]): PresetFrame[] =>
  values.map((list, index) => [(index + 1) / (values.length + 1), list]);

const swings = (make: (sign: string, strength: number) => string, strengths: number[]): PresetFrame[] =>
  beats(...strengths.map((strength, index) => make(index % 2 ? '+' : '-', strength)));

const HIGHLIGHT = ['background-image', 'background-repeat', 'background-size'];

const emphases: Record<string, Preset> = {
  highlight: {
    options: { color: { type: 'color', default: 'rgb(255 214 10 / 0.6)' } },
    defaults: { easing: 'easeOutCubic' },
    frames({ options: { color } }) {
      const marker = `background-image: linear-gradient(${color}, ${color}); background-repeat: no-repeat`;
      return [
        [JUST_AFTER, `${marker}; background-size: 0% 100%`],
        [1, `${marker}; background-size: 100% 100%`],
      ];
    },
  },
  'un-highlight': {
    options: {},
    defaults: { easing: 'easeOutCubic' },
    frames: () => [[1, 'background-size: 0% 100%']],
    changes({ target, subject }) {
      const style = getComputedStyle(target);
      const own = Object.fromEntries(HIGHLIGHT.map((name) => [name, style.getPropertyValue(name)]));
      return settingsOf(own, subject).map((change) => ({ ...change, retime: during(1, 1) }));
    },
  },
  pulse: {
    options: { scale: amount(1.12) },
    defaults: { duration: 600 },
    frames: ({ options }) => beats(`scale: +=${options.scale - 1}`),
  },
  shake: {
    options: { distance: length('10px') },
    defaults: { duration: 600 },
    frames: ({ options }) =>
      swings((sign, strength) => `x: ${sign}=calc(${options.distance} * ${strength})`, [0.6, 1, 1, 1, 0.7, 0.3]),
  },
  wobble: {
    options: {},
    defaults: { duration: 900 },
    frames: () =>
      swings((sign, strength) => `x: ${sign}=${strength * 3}%; rotate: ${sign}=${strength}`, [6, 5, 3.5, 2, 1]),
  },
  tada: {
    options: {},
    defaults: { duration: 1000 },
    frames: () =>
      swings((sign, strength) => `scale: +=${strength}; rotate: ${sign}=4`, [-0.1, 0.12, 0.12, 0.12, 0.12, 0.12]),
  },
  float: {
    options: { distance: length('12px') },
    defaults: { duration: 2400 },
    frames: ({ options }) => beats(`y: -=${options.distance}`),
  },
  spin: {
    options: { spins: amount(1), direction: turning },
    defaults: { duration: 1000, easing: 'linear' },
    // Whole turns end where they began, so the target can be let go.
    frames: ({ options: { direction, spins } }) => [
      [1, turned(direction, spins * 360)],
      ...(spins % 1 ? [] : [[1, 'rotate: +=0'] as PresetFrame]),
    ],
  },
  'move-by': {
    category: 'motion',
    options: { x: length('0px'), y: length('0px') },
    frames: ({ options: { x, y } }) => [[1, `x: +=${x}; y: +=${y}`]],
  },
};

export const catalogue: Record<string, Preset> = {
  ...Object.fromEntries(Object.entries(pairs).flatMap(([names, pair]) => presetsOf(names, pair))),
  ...emphases,
};

/** An entrance as `data-mc-enter` has it. One word may follow its name, and is the value of one option. */
export interface PlainEntrance {
  name: string;
  option?: { name: string; words: readonly string[]; usual: string };
  /** With the preset's own defaults for the options that are not given. */
  frames(options: Record<string, string>): PresetFrame[];
}

export const plainEntrances: PlainEntrance[] = Object.entries(pairs).map(([names, { options: rules = {}, frames }]) => {
  const usual = Object.fromEntries(Object.entries(rules).map(([key, rule]) => [key, `${rule.default}`]));
  const [key, rule] = Object.entries(rules).find(([, { type }]) => type === 'enum') ?? [];
  return {
    name: names.split(' ')[0],
    option: rule?.type === 'enum' ? { name: key!, words: rule.values as string[], usual: usual[key!] } : undefined,
    frames: (options) => frames({ ...usual, ...options }),
  };
});
