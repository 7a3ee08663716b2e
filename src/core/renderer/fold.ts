/** Works out one value from several tracks. For each, "the target's own value" means what those beneath it come to. */
import { mixText, type Property, type Scripting, type Value } from '../properties/index.js';
import { spanAt, type Track } from '../tracks/index.js';
import { mixQuantities, parseQuantity, tidy, tokens, weightedSum } from '../values/index.js';

/** A track at a time. */
export interface Fold {
  track: Track;
  time: number;
  /** For a layer, its trigger. A layer keeps to a value that it names, even if that is the page's own. */
  tag?: Element;
}

const BLENDED = /^(opacity|translate|rotate|scale|transform|color|\w+Color)$/;

export const scriptingOf = ({ output }: Property): Scripting | undefined =>
  typeof output === 'object' && 'writerOf' in output ? output : undefined;

/** Whether script can blend a track's values. The browser stacks the other CSS properties itself. */
export function canFold({ property, composite }: Pick<Track, 'property' | 'composite'>): boolean {
  if (property.acts || composite !== 'replace') return false;
  const scripting = scriptingOf(property);
  if (scripting) return !scripting.mix && !scripting.stays;
  return property.output ? property.output === 'samples' : BLENDED.test(property.key!);
}

const isAmount = (text: string): boolean => !!parseQuantity(text) || /^(calc|var|min|max|clamp)\(/.test(text);

/** Applies some arithmetic to each number of two values. It gives nothing if they are not numbers. */
function reckon(
  key: string | undefined,
  a: string,
  b: string,
  sum: (a: string, b: string) => string,
): string | undefined {
  const left = tokens(a);
  const right = tokens(b);
  if (key === 'scale') {
    const [from, to] = [left, right].map(([x, y = x, z = '1']) => [x, y, z]);
    return from.map((factor, axis) => sum(factor, to[axis])).join(' ');
  }
  // An angle may have an axis before it.
  const axis = key === 'rotate' ? (right.length > 1 ? right : left).slice(0, -1) : [];
  const amounts = key === 'rotate' ? [left.at(-1)!, right.at(-1)!] : [a, b];
  if (amounts.every((amount) => isAmount(amount) && tokens(amount).length === 1))
    return [...axis, sum(amounts[0], amounts[1])].join(' ');
}

const mixColours = (from: string, to: string, progress: number): string =>
  [from, to].every((colour) => colour.startsWith('rgb'))
    ? mixText(from, to, progress)
    : `color-mix(in srgb, ${from}, ${to} ${tidy(Math.min(Math.max(progress, 0), 1) * 100)}%)`;

/**
 * When the pointer goes from one source to the next, one layer leaves as its twin comes, and a target of both must not
 * flicker. So the lower counts for more, by as much as the upper is about to take away.
 */
function weighted(progress: number, { tag }: Fold, above: Fold | undefined, part: number): number {
  if (!tag || above?.tag !== tag || progress <= 0 || progress >= 1) return progress;
  const { from, first } = spanAt(above.track.lanes[part], above.time);
  return from.own && first > 0 && first < 1 ? Math.min(progress / (1 - first), 1) : progress;
}

function partAt(fold: Fold, part: number, beneath: string, above?: Fold): string {
  const { track, time, tag } = fold;
  const { key } = track.property;
  const textOf = ({ text, own, isNamed, isRelative }: Value): string => {
    if (own && !(isNamed && tag)) return beneath;
    const start = track.owns[part]?.text;
    if (!isRelative || start === beneath) return text;
    const shift = reckon(key, text, start, (a, b) => weightedSum(a, 1, b, -1));
    return (shift && reckon(key, beneath, shift, (a, b) => weightedSum(a, 1, b, 1))) || text;
  };
  const { from, to, first } = spanAt(track.lanes[part], time);
  const progress = from.own ? weighted(first, fold, above, part) : first;
  const start = textOf(from);
  const end = textOf(to);
  if (start === end || progress === 0 || progress === 1) return progress ? end : start;
  if (/^(color|\w+Color)$/.test(key ?? '')) return mixColours(start, end, progress);
  return reckon(key, start, end, (a, b) => mixQuantities(a, b, progress)) ?? mixText(start, end, progress);
}

/** The page's own value, for each part. */
export const ownTextsOf = (folds: Fold[]): string[] =>
  folds.find(({ track }) => track.owns.length)?.track.owns.map(({ text }) => text) ?? [''];

/** What some tracks come to, for each part. They are given from the lowest up. */
export const foldedTexts = (folds: Fold[]): string[] =>
  ownTextsOf(folds).map((own, part) =>
    folds.reduce((beneath, fold, index) => partAt(fold, part, beneath, folds[index + 1]), own),
  );
