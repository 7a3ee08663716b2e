import { retryOnDefinition, type EffectDefinition } from '../../core/definition/index.js';
import { blame, squash } from '../../core/problems/index.js';
import { clean, parseList, typed } from '../../core/values/index.js';
import { presetName, presets } from '../presets/index.js';
import { unquoted } from '../validation/index.js';
import { Given } from './given.js';
import { fault } from './messages.js';
import { vocabulary, type WebimatorPreset } from './vocabulary.js';

/** Webimator's own timing, for the names that only it has. */
const TIMING = { duration: 500, easing: 'linear' };

const isObject = (value: unknown): value is object => !!value && typeof value === 'object' && !Array.isArray(value);

/** It may have been pasted from script, with single quotes and bare names. */
function arrayIn(text: string): unknown[] {
  const asJson = text.replace(
    /"(?:\\.|[^"\\])*"|'([^']*)'|([a-z]\w*)(?=\s*:)/gi,
    (piece, quoted?: string, name?: string) =>
      (quoted ?? name) === undefined ? piece : JSON.stringify(quoted ?? name),
  );
  const list = [text, asJson].map(typed).find(Array.isArray);
  if (!list) throw fault('notJson');
  return list;
}

/** Its options by name. An array gives the positional ones, and may end in an object of the rest. */
function givenIn({ options = '', preset }: EffectDefinition, { positional }: WebimatorPreset): Given {
  const isText = typeof options === 'string';
  const list: unknown = isText && clean(options).startsWith('[') ? arrayIn(options) : options;
  if (!Array.isArray(list)) {
    const isWritten = isText && !clean(options).startsWith('{');
    return new Given(parseList(options).map(([name, value]) => [name, isWritten ? unquoted(value as string) : value]));
  }
  const values = isObject(list.at(-1)) ? list.slice(0, -1) : list;
  if (values.length > positional.length) throw fault('tooManyArguments', preset!, positional);
  const named = values === list ? [] : Object.entries(list.at(-1) as object);
  return new Given([...values.map((value, index): [string, unknown] => [positional[index], value]), ...named]);
}

/** The effect in our own words. Gives nothing for one that is in them already, or whose preset is the page's own. */
export function translated(effect: EffectDefinition): EffectDefinition | undefined {
  const name = presetName(effect.preset);
  const [, entry] = Object.entries(vocabulary).find(([known]) => squash(known) === squash(name)) ?? [];
  if (!entry) return;
  retryOnDefinition(effect);
  const existing = presets.get(name);
  if (entry.isShared ? !existing?.options : existing) return;

  return blame('options', () => {
    const isOwnForm = entry.isShared && !entry.isShared.test(JSON.stringify(effect.options ?? ''));
    if (isOwnForm) return;
    const given = givenIn(effect, entry);
    const timing = entry.isShared
      ? {}
      : { ...TIMING, ...(given.has('rate', 'durationOrRate') && { duration: undefined }) };
    const { options, ...ours } = entry.translate(given, effect);
    const all = Object.entries({ ...options, ...given.rest }).filter(([, value]) => value !== undefined);
    return { ...timing, ...effect, ...ours, options: Object.fromEntries(all) };
  });
}
