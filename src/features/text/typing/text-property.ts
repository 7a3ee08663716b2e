import { arithmetic, known, type Property } from '../../../core/properties/index.js';
import type { Setting } from '../../../core/timeline/index.js';
import { memoize } from '../../../core/values/index.js';
import { editing, type Edit } from './edit.js';
import { unitsOf } from './strokes.js';
import { runsWith, textOf, textWriter } from './writer.js';

/** A value of a text track: what shows, and how the effect that leads to it works. */
interface Typed {
  text: string;
  byWord?: boolean;
  caret?: boolean;
  moving?: boolean;
  /** Set by an edit: the edit itself, and the text of each run before and after it. */
  edit?: Edit;
  before?: string[];
  runs?: string[];
}

export const setting = (value: Typed): Setting => ({ text: JSON.stringify(value), sign: 0 });

/** Rubs out back to what two texts share, then types the rest. An edit says for itself what it rubs out. */
const retyping = memoize((pair) => {
  const [from, to] = JSON.parse(pair) as Typed[];
  if (to.edit && to.before?.join('') === from.text) {
    const runsAt = editing(to.before, to.edit, to.byWord);
    return (progress: number): string => {
      const runs = runsAt(progress);
      return JSON.stringify({ text: runs.join(''), runs, caret: to.caret, moving: true });
    };
  }
  const [old, fresh] = [from, to].map(({ text }) => unitsOf(text, to.byWord));
  const differs = old.findIndex((unit, index) => unit !== fresh[index]);
  const shared = differs < 0 ? old.length : differs;
  const erased = old.length - shared;
  const strokes = erased + fresh.length - shared;
  return (progress: number): string => {
    const done = Math.floor(Math.min(Math.max(progress, 0), 1) * strokes + 1e-6);
    const text = (done < erased ? old.slice(0, old.length - done) : fresh.slice(0, shared + done - erased)).join('');
    return JSON.stringify({ text, caret: to.caret, moving: true });
  };
});

const retype = (from: string, to: string, progress: number): string => retyping(`[${from},${to}]`)(progress);

export const textProperty: Property = {
  ...arithmetic,
  name: 'text',
  rewritesContent: true,
  own: (target) => known([{ text: setting({ text: textOf(target) }).text, own: true }]),
  blend: (_target, from, to, progress) => known(retype(from, to, progress)),
  equals: (_target, value, own) => known(JSON.parse(value).text === JSON.parse(own.text).text),
  /** An edit comes with the element's own runs, and is applied to whatever text it starts from. */
  offset(start, amount) {
    const [from, to] = [start, amount].map((value) => JSON.parse(value) as Typed);
    const before = from.runs ?? runsWith(from.text, to.runs!);
    const runs = editing(before, to.edit!)(1);
    return JSON.stringify({ ...to, text: runs.join(''), before, runs });
  },
  output: {
    mix: retype,
    writerOf(target) {
      const write = textWriter(target);
      return (value) => {
        const typed = JSON.parse(value ?? '{}') as Partial<Typed>;
        write(typed.runs ?? typed.text, typed.caret && typed.moving);
      };
    },
  },
};
