import type { Rule } from '../../core/definition/index.js';
import { blame } from '../../core/problems/index.js';
import { known, scripted, type Property, type Scripting } from '../../core/properties/index.js';
import { readPace, type Change } from '../../core/timeline/index.js';
import { anchorNamed, parsePoint } from '../motion/index.js';
import { during, JUST_AFTER, type Preset, type Use } from '../presets/index.js';
import { fault } from './messages.js';
import { mixEnds, stateOf, weighted } from './state.js';

const [trace, side, ends] = (['trace', 'side', 'ends'] as const).map((key) =>
  scripted(
    `connector ${key}`,
    () => (key === 'trace' ? '1' : 'own'),
    (target) => (text) => {
      const state = stateOf(target);
      state[key] = text;
      state.redraw?.();
    },
  ),
);

const value = (text: string): Change['to'] => ({ text, sign: 0 });

function check({ target }: Use<unknown>): void {
  if (target.localName !== 'mc-connector') throw fault('wrongTarget', target, 'an <mc-connector>');
}

const OPPOSITES: Record<string, string> = {
  A: 'B',
  B: 'A',
  top: 'bottom',
  bottom: 'top',
  left: 'right',
  right: 'left',
};

const tracing = (enters: boolean): Preset<{ from: string }> => ({
  category: enters ? 'entrance' : 'exit',
  options: { from: { type: 'enum', values: Object.keys(OPPOSITES), default: 'A' } },
  defaults: { easing: 'easeInOutSine' },
  changes(use) {
    check(use);
    const { from } = use.options;
    // What is left of a line that is rubbed out from one end hangs on the other.
    const anchor = enters ? from : OPPOSITES[from];
    return [
      { property: side, from: value(anchor), to: value(anchor), retime: during(0, 1, undefined, false) },
      {
        property: trace,
        from: enters ? value('0') : undefined,
        to: value(enters ? '1' : '0'),
        retime: during(0, 1, undefined, enters),
      },
    ];
  },
});

const text: Rule = { type: 'string', optional: true };

const connect: Preset<Record<string, string>> = {
  options: { from: text, to: text, fromPoint: text, toPoint: text },
  defaults: { duration: 0 },
  changes(use) {
    check(use);
    const { options } = use;
    for (const key of ['from', 'to']) {
      if (options[key]) anchorNamed(use, options[key]);
      if (options[`${key}Point`]) blame('options', () => parsePoint(options[`${key}Point`]));
    }
    // Each `connect` adds to what those before it said.
    const property: Property = {
      ...ends,
      offset: (start, amount) => JSON.stringify([[{ ...weighted(start).at(-1)![0], ...JSON.parse(amount) }, 1]]),
      blend: (_target, from, to, progress) => known(mixEnds(from, to, progress)),
      output: { ...(ends.output as Scripting), mix: mixEnds },
    };
    const retime = readPace({ duration: 0, ...use.definition })(use.subject).duration
      ? during(0, 1)
      : during(JUST_AFTER, JUST_AFTER);
    return [{ property, to: { text: JSON.stringify(options), sign: 1 }, retime }];
  },
};

export const connectorPresets: Record<string, Preset> = {
  'trace-in': tracing(true),
  'trace-out': tracing(false),
  connect,
};
