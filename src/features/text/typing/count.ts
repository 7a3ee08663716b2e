import { spendWhileShown } from '../../../core/playback/index.js';
import { arithmetic, known, type Property } from '../../../core/properties/index.js';
import { languageOf } from '../../../core/scene/index.js';
import type { Setting } from '../../../core/timeline/index.js';
import type { Preset } from '../../presets/index.js';
import { fault } from './messages.js';
import { findNumber, formOfLanguage, writeNumber, type NumberForm, type WrittenNumber } from './numbers.js';
import { followText, runsOf, textOf, textWriter, type Mender } from './writer.js';

/** A value of a count's track. */
interface Counted {
  amount: number;
  form: NumberForm;
  prefix: string;
  suffix: string;
  /** The amount that the page wrote and its very text, if the count is to end on that. */
  written?: [amount: number, text: string];
}

const setting = (value: Counted): Setting => ({ text: JSON.stringify(value), sign: 0 });

const formFor = (target: Element): NumberForm => formOfLanguage(languageOf(target));

/** The first number in an element. It stops at an element's edge, so that 4<sup>99</sup> is 4. */
function numberIn(
  target: Element,
  runs: string[],
): (WrittenNumber & { prefix: string; suffix: string; run: number }) | undefined {
  for (const [run, text] of runs.entries()) {
    const number = findNumber(text, formFor(target));
    if (!number) continue;
    const prefix = runs.slice(0, run).join('') + text.slice(0, number.index);
    return { ...number, run, prefix, suffix: runs.join('').slice(prefix.length + number.text.length) };
  }
}

function recount(from: string, to: string, progress: number): string {
  const [start, end] = [JSON.parse(from), JSON.parse(to)] as Counted[];
  return JSON.stringify({ ...end, amount: start.amount + (end.amount - start.amount) * progress });
}

function textFor({ amount, form, prefix, suffix, written }: Counted): string {
  return prefix + (amount === written?.[0] ? written[1] : writeNumber(amount, form)) + suffix;
}

/**
 * A translator rewrites the words around whatever number was showing. The page's own number goes back in among them.
 * Any other text is the page's own, new number and all.
 */
const keepNumber =
  (target: Element): Mender =>
  ({ now, shown, original, isTranslated }) => {
    const [current, last, own] = [now, shown, original].map((runs) => numberIn(target, runs));
    if (!current || !own) return;
    const isReworded = current.amount === last?.amount && current.prefix + current.suffix !== last.prefix + last.suffix;
    if (isTranslated || isReworded) return current.prefix + own.text + current.suffix;
  };

function counting(first: Counted): Property {
  return {
    ...arithmetic,
    name: 'count',
    own: () => known([{ text: setting({ ...first, amount: 0 }).text }]),
    blend: (_target, from, to, progress) => known(recount(from, to, progress)),
    equals: (target, text) => known(textFor(JSON.parse(text) as Counted) === textOf(target)),
    output: {
      mix: recount,
      writerOf(target) {
        const write = textWriter(target, { changing: numberIn(target, runsOf(target))?.run, mend: keepNumber(target) });
        return (value) => write(value && textFor(JSON.parse(value) as Counted));
      },
    },
  };
}

const number = { type: 'number', optional: true } as const;
const words = { type: 'string', optional: true } as const;

export const count: Preset<{ from?: number; to?: number; decimals?: number; prefix?: string; suffix?: string }> = {
  options: {
    from: number,
    to: number,
    decimals: { ...number, integer: true, min: 0, max: 20 },
    prefix: words,
    suffix: words,
  },
  defaults: { easing: 'easeOutCubic', duration: 1500 },
  changes(use) {
    const { target, options } = use;
    const { from, to } = options;
    const own = numberIn(target, runsOf(target));
    if (to === undefined && !own) throw fault('nothingToCount', target).in('options');
    const form = own?.form ?? formFor(target);
    const decimals = options.decimals ?? Math.max(form.decimals, `${to}`.split('.')[1]?.length ?? 0);
    const end: Counted = {
      amount: to ?? own!.amount,
      form: { ...form, decimals },
      prefix: options.prefix ?? own?.prefix ?? '',
      suffix: options.suffix ?? own?.suffix ?? '',
      written: own && decimals === form.decimals ? [own.amount, own.text] : undefined,
    };
    spendWhileShown(use, { characters: end.prefix.length + end.suffix.length });
    followText(use);
    const start = from === undefined ? undefined : setting({ ...end, amount: from });
    return [{ property: counting(end), from: start, to: setting(end), composite: 'replace' }];
  },
};
