/** Published plugins write their rules for fastest-validator, which has more ways to say the same. */
import type { Rule, Rules } from '../../src/core/definition/index.js';

type Written = string | Written[] | { type?: string; [constraint: string]: unknown };

/** Kinds that we check less closely. */
const KINDS: Record<string, Rule['type']> = {
  url: 'string',
  email: 'string',
  html: 'string',
  css: 'string',
  function: 'any',
  custom: 'any',
  multi: 'any',
  tuple: 'array',
};

function ruleOf(written: Written): Rule {
  // A list of rules allows any of them.
  if (Array.isArray(written)) return { type: 'any', optional: written.some((rule) => ruleOf(rule).optional) };
  if (typeof written === 'string') {
    const [kind, ...flags] = written.split('|');
    const type = kind.endsWith('[]') ? { type: 'array', items: kind.slice(0, -2) } : { type: kind };
    return ruleOf({ ...type, optional: flags.includes('optional') });
  }
  const { type = 'any', properties, props = properties, items, positive, ...rest } = written;
  return {
    ...(positive ? { min: 0 } : {}),
    ...rest,
    type: Object.hasOwn(KINDS, type) ? KINDS[type] : type,
    props: props && rulesOf(props),
    items: items && ruleOf(items as Written),
  } as Rule;
}

export const rulesOf = (written: object): Rules =>
  Object.fromEntries(
    Object.entries(written).flatMap(([name, rule]) => (name.startsWith('$$') ? [] : [[name, ruleOf(rule as Written)]])),
  );
