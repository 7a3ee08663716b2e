import type { Rules } from '../../../core/definition/rules.js';
import type { Setting } from '../../../core/properties/changes.js';
import { known } from '../../../core/properties/probe.js';
import { arithmetic, type Property } from '../../../core/properties/property.js';
import type { Preset } from '../../../core/timeline/preset.js';
import { memoize } from '../../../core/values/text.js';
import { graphemesOf, isSpace, wordsOf } from '../words.js';
import { followText, textOf, textWriter } from './writer.js';

/** A value of a text track: what shows, and how the effect that leads to it works. */
interface Typed {
  text: string;
  byWord?: boolean;
  caret?: boolean;
  moving?: boolean;
}

const setting = (value: Typed): Setting => ({ text: JSON.stringify(value), sign: 0 });

/** Spaces go with what follows them, so that the indentation of markup takes no time. */
function unitsOf(text: string, byWord?: boolean): string[] {
  const units = [''];
  for (const piece of byWord ? wordsOf(text) : graphemesOf(text)) {
    if (isSpace(units.at(-1)!)) units[units.length - 1] += piece;
    else units.push(piece);
  }
  if (isSpace(units.at(-1)!) && units.length > 1) units.splice(-2, 2, units.slice(-2).join(''));
  return units.filter(Boolean);
}

/** Rubs out back to what two texts share, then types the rest. */
const retyping = memoize((pair) => {
  const [from, to] = JSON.parse(pair) as Typed[];
  const [old, fresh] = [from, to].map(({ text }) => unitsOf(text, to.byWord));
  const differs = old.findIndex((unit, index) => unit !== fresh[index]);
  const shared = differs < 0 ? old.length : differs;
  const erased = old.length - shared;
  const strokes = erased + fresh.length - shared;
  return (progress: number): string => {
    const done = Math.floor(Math.min(Math.max(progress, 0), 1) * strokes + 1e-6);
    const text = (done < erased ? old.slice(0, old.length - done) : fresh.slice(0, shared + done - erased)).join('');
    return JSON.stringify({ ...to, text, moving: true });
  };
});

const retype = (from: string, to: string, progress: number): string => retyping(`[${from},${to}]`)(progress);

const text: Property = {
  ...arithmetic,
  name: 'text',
  own: (target) => known([{ text: setting({ text: textOf(target) }).text, own: true }]),
  blend: (_target, from, to, progress) => known(retype(from, to, progress)),
  equals: (_target, value, own) => known(JSON.parse(value).text === JSON.parse(own.text).text),
  output: {
    mix: retype,
    writerOf(target) {
      const write = textWriter(target);
      return (value) => {
        const typed = JSON.parse(value ?? '{}') as Partial<Typed>;
        write(typed.text, typed.caret && typed.moving);
      };
    },
  },
};

const TYPING: Rules = {
  by: { type: 'enum', values: ['char', 'chars', 'character', 'word', 'words'], default: 'char' },
  caret: { type: 'boolean', default: false },
};

function typing(
  rules: Rules,
  ends: (own: string, given?: string) => [from: string | undefined, to: string],
): Preset<{ by: string; caret: boolean; text?: string }> {
  return {
    options: { ...rules, ...TYPING },
    defaults: { easing: 'linear', duration: 1200 },
    changes(use) {
      const { by, caret, text: given } = use.options;
      const [from, to] = ends(textOf(use.target), given).map((end) =>
        end === undefined ? end : setting({ text: end, byWord: by.startsWith('word'), caret }),
      );
      followText(use);
      return [{ property: text, from, to, composite: 'replace' }];
    },
  };
}

const words = { type: 'string', optional: true } as const;

export const typingPresets: Record<string, Preset> = {
  type: typing({ text: words }, (own, given) => ['', given ?? own]),
  erase: typing({}, () => [undefined, '']),
  'replace-text': typing({ text: { type: 'string' } }, (_own, given) => [undefined, given!]),
};
