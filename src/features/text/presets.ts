import { bindings } from '../../core/definition/definition.js';
import type { Rules } from '../../core/definition/rules.js';
import type { Setting } from '../../core/properties/changes.js';
import { known } from '../../core/properties/probe.js';
import { arithmetic, type Property } from '../../core/properties/property.js';
import { watch } from '../../core/scene/watch.js';
import type { Preset, Use } from '../../core/timeline/preset.js';
import { memoize } from '../../core/values/text.js';
import { fault } from './messages.js';
import { graphemesOf, isSpace, wordsOf } from './pieces.js';
import { textOf, textWriter } from './writer.js';

/** A value of a text track: what shows, and how the effect that leads to it works. */
interface Typed {
  text: string;
  byWord?: boolean;
  caret?: boolean;
  moving?: boolean;
}

interface Counted {
  amount: number;
  decimals?: number;
  prefix?: string;
  suffix?: string;
  grouping?: boolean;
}

const setting = (value: Typed | Counted): Setting => ({ text: JSON.stringify(value), sign: 0 });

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

const formats = memoize((key) => {
  const [language, digits, grouping] = JSON.parse(key) as [string, number, boolean];
  const options = {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    useGrouping: grouping && 'auto',
    signDisplay: 'negative',
  } as const;
  try {
    return new Intl.NumberFormat(language || undefined, options);
  } catch {
    // `lang` may hold anything.
    return new Intl.NumberFormat(undefined, options);
  }
});

function languageOf(element: Element): string {
  const host = (element.getRootNode() as ShadowRoot).host;
  return element.closest('[lang]')?.getAttribute('lang') ?? (host ? languageOf(host) : '');
}

const formatFor = (target: Element, { decimals = 0, grouping = true }: Omit<Counted, 'amount'>): Intl.NumberFormat =>
  formats(JSON.stringify([languageOf(target), decimals, grouping]));

function recount(from: string, to: string, progress: number): string {
  const [start, end] = [JSON.parse(from), JSON.parse(to)] as Counted[];
  return JSON.stringify({ ...end, amount: start.amount + (end.amount - start.amount) * progress });
}

/** The number in an element's text, as its language writes numbers, and what stands around it. */
function countIn(target: Element): Counted | undefined {
  const point = formatFor(target, { decimals: 1 })
    .formatToParts(0.5)
    .find(({ type }) => type === 'decimal')!.value;
  const [, prefix, sign, digits, suffix] =
    /^([^]*?)([-−]?)(\d(?:[.,'’\u00a0\u202f]?\d| (?=\d{3}\b))*)([^]*)$/.exec(
      textOf(target).replace(/(\d{20})\d+/, '$1'),
    ) ?? [];
  if (!digits) return;
  const [whole, fraction = ''] = digits.split(point).map((part) => part.replace(/\D/g, ''));
  return {
    amount: Number(`${sign && '-'}${whole}.${fraction}0`),
    decimals: Math.min(fraction.length, 20),
    prefix,
    suffix,
    grouping: whole.length < 4 || /\D/.test(digits.split(point)[0]),
  };
}

function counting(first: Counted): Property {
  return {
    ...arithmetic,
    name: 'count',
    own: () => known([{ text: setting({ ...first, amount: 0 }).text }]),
    blend: (_target, from, to, progress) => known(recount(from, to, progress)),
    equals: () => known(false),
    output: {
      mix: recount,
      writerOf(target) {
        const write = textWriter(target, true);
        return (value) => {
          const counted = value ? (JSON.parse(value) as Counted) : undefined;
          write(
            counted &&
              `${counted.prefix ?? ''}${formatFor(target, counted).format(counted.amount)}${counted.suffix ?? ''}`,
          );
        };
      },
    },
  };
}

/** The engine's own writes are not reported, so any change to the text is the page's. */
function followText({ target, survey, definition }: Use<unknown>): void {
  const { changed } = bindings.get(definition)!;
  survey.hooks.add((_playback, signal) =>
    watch(target, (records) => records.some(({ type }) => type !== 'attributes') && changed?.(), signal),
  );
}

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

const number = { type: 'number', optional: true } as const;
const words = { type: 'string', optional: true } as const;

const count: Preset<Partial<Counted> & { from?: number; to?: number }> = {
  options: {
    from: number,
    to: number,
    decimals: { ...number, integer: true, min: 0, max: 20 },
    prefix: words,
    suffix: words,
  },
  defaults: { easing: 'easeOutCubic', duration: 1500 },
  changes(use) {
    const { from, to, ...format } = use.options;
    const written = countIn(use.target);
    if (to === undefined && !written) throw fault('nothingToCount', use.target).in('options');
    const end =
      to === undefined
        ? { ...written!, ...format }
        : {
            prefix: written?.prefix,
            suffix: written?.suffix,
            decimals: `${to}`.split('.')[1]?.length,
            ...format,
            amount: to,
          };
    followText(use);
    return [
      {
        property: counting(end),
        from: from === undefined ? from : setting({ ...end, amount: from }),
        to: setting(end),
        composite: 'replace',
      },
    ];
  },
};

export const textPresets: Record<string, Preset> = {
  type: typing({ text: words }, (own, given) => ['', given ?? own]),
  erase: typing({}, () => [undefined, '']),
  'replace-text': typing({ text: { type: 'string' } }, (_own, given) => [undefined, given!]),
  count,
};
