import type { Bounds, Rule, Rules } from '../../core/definition/index.js';
import { spelled } from '../../core/problems/index.js';
import { clean, decimalPoint, parseList, parseQuantity, split, tokens } from '../../core/values/index.js';
import { fault } from './messages.js';

type Check<Type> = (
  value: unknown,
  rule: Rule & { type: Type },
  refuse: (expected: string) => never,
  path: string,
) => unknown;

const isScalar = (value: unknown): boolean => typeof value !== 'object' && typeof value !== 'function';

function checkAmount(
  amount: number,
  { min, max, integer }: Bounds & { integer?: boolean },
  refuse: (expected: string) => never,
): void {
  if (integer && amount % 1) refuse('a whole number');
  if (amount < min!) refuse(`at least ${min}`);
  if (amount > max!) refuse(`at most ${max}`);
}

function checkLength(
  count: number,
  rule: Bounds & { length?: number },
  noun: string,
  refuse: (expected: string) => never,
): void {
  if (count !== (rule.length ?? count)) refuse(`exactly ${rule.length} ${noun} long`);
  checkAmount(count, rule, (expected) => refuse(`${expected} ${noun} long`));
}

const quantityOf = (value: unknown): [number?, string?] =>
  (isScalar(value) && parseQuantity(decimalPoint(clean(value)))) || [];

/** A list in text: JSON, or items parted by commas, or else by spaces. */
function itemsOf(text: string): string[] {
  const inner = /^\[.*\]$/.test(text) && split(text, ',').length === 1 ? text.slice(1, -1) : text;
  const items = split(inner, ',');
  return items.length > 1 ? items.filter(Boolean) : tokens(inner);
}

/** A unit as its rule spells it. A plain number is in pixels if it may be, and else in the first unit. */
function unitAmong(units: readonly string[], written: string): string | undefined {
  if (written) return units.find((name) => name.toLowerCase() === written);
  return units.includes('px') ? 'px' : (units[0] ?? '');
}

const checks: { [Type in Rule['type']]: Check<Type> } = {
  any: (value) => value,

  number(value, rule, refuse) {
    const [amount, unit] = quantityOf(value);
    if (unit !== '') refuse('a number');
    checkAmount(amount!, rule, refuse);
    return amount;
  },

  measurement(value, rule, refuse) {
    const units = typeof rule.units === 'string' ? (rule.units.match(/[a-z%]+/gi) ?? []) : (rule.units ?? []);
    const [amount, written] = quantityOf(value);
    const unit = written === undefined ? undefined : unitAmong(units, written);
    if (unit === undefined) refuse(units.length ? `a number in ${units.join(', ')}` : 'a number with no unit');
    checkAmount(amount!, rule, refuse);
    return unit ? amount + unit : amount;
  },

  string(value, rule, refuse) {
    if (!isScalar(value)) refuse('text');
    const text = String(value);
    if (rule.empty === false && !text) refuse('some text');
    checkLength([...text].length, rule, 'characters', refuse);
    if (rule.pattern && text.search(rule.pattern) < 0) refuse(`text that matches ${rule.pattern}`);
    return text;
  },

  color: (value, _rule, refuse) =>
    typeof value === 'string' && CSS.supports('color', clean(value)) ? clean(value) : refuse('a colour'),

  boolean(value, _rule, refuse) {
    const text = isScalar(value) ? clean(value).toLowerCase() : undefined;
    if (text === '' || text === 'true') return true;
    return text === 'false' ? false : refuse('true or false');
  },

  enum(value, { values }, _refuse, path) {
    if (values.includes(value)) return value;
    const names = values.map(String);
    const name = spelled(clean(value), names);
    if (name === undefined) throw fault('unknownChoice', path, clean(value), names);
    return values[names.indexOf(name)];
  },

  object(value, { props, strict = true }, refuse, path) {
    if (Array.isArray(value) || (isScalar(value) && !clean(value).startsWith('{'))) refuse('an object');
    const entries = parseList(value as string);
    return props ? validateEntries(entries, props, strict, `${path}.`) : Object.fromEntries(entries);
  },

  array(value, rule, refuse, path) {
    const given = isScalar(value) ? itemsOf(clean(value)).map(unquoted) : value;
    if (!Array.isArray(given)) return refuse('a list');
    checkLength(given.length, rule, 'items', refuse);
    const items = given.map((item, index) => validate(item, rule.items ?? 'any', `${path}[${index}]`));
    if (rule.unique && new Set(items.map((item) => JSON.stringify(item))).size < items.length)
      refuse('a list with no item twice');
    return items;
  },
};

/** Takes the quotes off text that is wholly inside them. */
export function unquoted(text: string): string {
  return /^(?:"[^]*"|'[^]*'|“[^]*”|‘[^]*’)$/.test(text) ? text.slice(1, -1).replace(/\\(["'\\])/g, '$1') : text;
}

/** Checks a value, which may be written as text, and returns it as its rule's type. `path` names it in the fault. */
export function validate(value: unknown, given: Rule | Rule['type'], path: string): unknown {
  const rule = (typeof given === 'string' ? { type: given } : given) as Rule;
  if (value == null) {
    if (rule.optional || 'default' in rule) return rule.default;
    throw fault('missingValue', path);
  }
  if (!Object.hasOwn(checks, rule.type)) throw fault('unknown', 'rule type', String(rule.type), Object.keys(checks));
  const refuse = (expected: string): never => {
    throw fault('invalidValue', path, value, expected);
  };
  return (checks[rule.type] as Check<string>)(value, rule, refuse, path);
}

/** Checks named values. Names match in any case, with or without hyphens. */
export function validateEntries(
  entries: [string, unknown][],
  rules: Rules,
  strict = true,
  prefix = '',
): Record<string, unknown> {
  const names = Object.keys(rules);
  const given = new Map(
    entries.map(([written, value]) => {
      const name = names.includes(written) ? written : spelled(written, names);
      if (!name && strict)
        throw fault(
          'unknownOption',
          prefix + written,
          names.map((known) => prefix + known),
        );
      return [name ?? written, value];
    }),
  );
  for (const name of names) given.set(name, validate(given.get(name), rules[name], prefix + name));
  return Object.fromEntries([...given].filter(([, value]) => value !== undefined));
}
