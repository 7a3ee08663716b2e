import type { EffectDefinition, Rules } from '../../core/definition/index.js';
import { blame } from '../../core/problems/index.js';
import {
  asText,
  clean,
  dynamicText,
  entryAt,
  NAMED_DYNAMIC,
  paramsOf,
  parseList,
  typed,
  type PerTarget,
} from '../../core/values/index.js';
import { fault } from './messages.js';
import { unquoted, validateEntries } from './validate.js';

export type Options = Record<string, unknown> | unknown[];

/** Text is kept as it was typed, unless it holds a dynamic value outside quotes. */
function resolver(value: unknown, isWritten: boolean): PerTarget<unknown> {
  if (typeof value !== 'string') return () => value;
  if (isWritten && unquoted(value) !== value) return () => unquoted(value);
  // Within other text a parameter is tidied like the rest. Alone, it may be someone's own words.
  const path = /^@(?:init)?params((?:\.[\p{L}\d_$]+|\[\d+\])+)$/iu.exec(value)?.[1].match(/[^.[\]]+/g);
  if (path) return (subject) => asText(entryAt(paramsOf(subject), path));
  return NAMED_DYNAMIC.test(value) ? dynamicText(value) : () => value;
}

function entriesOf(options: EffectDefinition['options']): [string, unknown][] | { list: unknown[] } {
  if (Array.isArray(options)) return { list: options };
  if (typeof options !== 'string' || !clean(options).startsWith('[')) return parseList(options);
  const list = typed(options);
  if (!Array.isArray(list)) throw fault('notJson');
  return { list };
}

/** An effect's options for each target, checked after their dynamic values are worked out. With no rules, they are only typed. */
export function readOptions(
  { options }: Pick<EffectDefinition, 'options'>,
  rules?: Rules,
  strict = true,
): PerTarget<Options> {
  return blame('options', () => {
    const given = entriesOf(options);
    const isWritten = typeof options === 'string' && !/^[[{]/.test(clean(options));
    // A JSON array gives the options in the order of their rules.
    const entries =
      'list' in given
        ? given.list.map((value, index): [string, unknown] => [Object.keys(rules ?? {})[index] ?? `${index}`, value])
        : given;
    const resolvers = entries.map(
      ([name, value]) =>
        [rules?.color ? name.replace(/^colour$/i, 'color') : name, resolver(value, isWritten), value] as const,
    );
    return (subject) =>
      blame('options', () => {
        const resolved = resolvers.map(([name, resolve, written]): [string, unknown] => {
          const value = resolve(subject);
          const isTyped = !rules?.[name] && !strict && typeof value === 'string' && (isWritten || value !== written);
          return [name, isTyped ? typed(value) : value];
        });
        return 'list' in given && !strict
          ? resolved.map(([, value]) => value)
          : validateEntries(resolved, rules ?? {}, strict);
      });
  });
}
