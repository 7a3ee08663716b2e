import type { EffectDefinition, List, Rule, Rules } from '../../core/definition/index.js';
import { blame } from '../../core/problems/index.js';
import { dynamicText, parseParams, typed, type PerTarget } from '../../core/values/index.js';
import { readOptions, validateEntries } from '../validation/index.js';
import { fault } from './messages.js';

/** Works out the dynamic values anywhere in some data. */
function dynamicData(data: unknown): PerTarget<unknown> {
  if (typeof data === 'string' && /^[+-]=/.test(data)) throw fault('noRelative');
  if (typeof data === 'string' && /@[a-z]+[(.]/i.test(data)) {
    const text = dynamicText(data);
    return (subject) => typed(text(subject));
  }
  if (!data || typeof data !== 'object' || !(Array.isArray(data) || Object.getPrototypeOf(data) === Object.prototype))
    return () => data;
  const entries = Object.entries(data).map(([key, value]) => [key, dynamicData(value)] as const);
  return (subject) =>
    Array.isArray(data)
      ? entries.map(([, value]) => value(subject))
      : Object.fromEntries(entries.map(([key, value]) => [key, value(subject)]));
}

function readSide(side: 'from' | 'to', list?: List): PerTarget<Record<string, unknown>> {
  const data = blame(side, () => dynamicData({ ...parseParams(list) }));
  return (subject) => blame(side, () => data(subject)) as Record<string, unknown>;
}

/** A start value may lie outside the bounds of an end value, but a plugin relies on a number being one. */
function ruleForStart(given: Rules[string], isOutermost = true): Rule {
  const rule = (typeof given === 'string' ? { type: given } : given) as Rule;
  if (rule.type !== 'object' || !rule.props) return { type: rule.type === 'number' ? 'number' : 'any', optional: true };
  const props = Object.entries(rule.props).map(([name, inner]) => [name, ruleForStart(inner, false)]);
  return { type: 'object', optional: true, strict: isOutermost && rule.strict, props: Object.fromEntries(props) };
}

/** An effect's `attrs`, checked. `to` is its `animatedAttrs`, `from` its `initialValues`, and `options` the rest. */
export function readAttrs(definition: EffectDefinition, rules: Rules = {}): PerTarget<Record<string, unknown>> {
  const from = readSide('from', definition.from);
  const to = readSide('to', definition.to);
  const options = readOptions(definition, undefined, false);
  const { animatedAttrs, initialValues = animatedAttrs && ruleForStart(animatedAttrs), ...others } = rules;
  return (subject) => {
    const given = {
      ...options(subject),
      animatedAttrs: to(subject),
      ...(definition.from && { initialValues: from(subject) }),
    };
    const check = (key: string, some: Rules): object =>
      blame(key, () =>
        validateEntries(
          Object.entries(given).filter(([name]) => key === 'options' || name in some),
          some,
          false,
        ),
      );
    return {
      ...check('options', others),
      ...(animatedAttrs && check('to', { animatedAttrs })),
      ...(initialValues && check('from', { initialValues })),
    };
  };
}
