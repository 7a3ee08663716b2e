import type { EffectDefinition, List } from '../../core/definition/definition.js';
import { blame, type Report } from '../../core/problems/fault.js';
import { readChanges, type Change } from '../../core/properties/changes.js';
import { readPace } from '../../core/timeline/pace.js';
import type { ReadContext, Reader } from '../../core/timeline/readers.js';
import { dynamicText, type PerTarget, type Subject } from '../../core/values/dynamic.js';
import { parseParams, typed } from '../../core/values/params.js';
import { readOptions, validateEntries } from '../validation/index.js';
import { entitiesAt, entityOf } from './entities.js';
import { fault } from './messages.js';
import { encode, endingOf, pluginProperty, type Actor } from './plugin-property.js';
import { effectTypeNamed } from './registry.js';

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

/** Reads an effect that a plugin draws. `to` is its `animatedAttrs`, `from` its `initialValues`, and `options` the rest. */
export function readPluginEffect(definition: EffectDefinition, report: Report): Reader {
  const type = effectTypeNamed(definition);
  const [from, to] = [readSide('from', definition.from), readSide('to', definition.to)];
  const options = readOptions(definition, undefined, false);
  const pace = readPace(definition);
  const classes = readChanges({ ...definition, from: undefined, to: undefined });
  const failure = (error: unknown): unknown => fault('scriptFailed', String(error)).in('type');

  function attrsFor(subject: Subject): Record<string, unknown> {
    const given = {
      ...options(subject),
      animatedAttrs: to(subject),
      ...(definition.from && { initialValues: from(subject) }),
    };
    const { animatedAttrs, initialValues, ...others } = type.rules ?? {};
    const check = (key: string, rules: typeof others): object =>
      blame(key, () =>
        validateEntries(
          Object.entries(given).filter(([name]) => key === 'options' || name in rules),
          rules,
          false,
        ),
      );
    return {
      ...check('options', others),
      ...(animatedAttrs && check('to', { animatedAttrs })),
      ...(initialValues && check('from', { initialValues })),
    };
  }

  function changeOf(key: string, attrs: Record<string, unknown>, subject: Subject): Change {
    const [ends, starts] = [attrs.animatedAttrs, attrs.initialValues ?? {}] as Record<string, unknown>[];
    const { duration, delay, hiatus, repeats } = pace(subject);
    const { selector, easing, name } = definition;
    const instance = type.create(attrs, { selector, easing, name, duration: duration || 1, delay, hiatus, repeats });
    const context = subject.roots?.map(entitiesAt).find(Boolean)?.context ?? {
      document,
      window,
      rootElement: subject.roots?.[0],
    };
    Object.assign(instance, {
      element: entityOf(subject.target!),
      attributeKey: key,
      targetValue: ends[key],
      initialValue: starts[key],
      context,
    });
    let failed = false;
    const guard = (call: () => void): void => {
      try {
        if (!failed) call();
      } catch (error) {
        failed = true;
        report(failure(error), definition);
      }
    };
    const scratch = (): unknown => {
      let value: unknown;
      guard(() => (value = instance.getScratchValue()));
      return value;
    };
    const actor: Actor = { instance, guard };
    return {
      property: pluginProperty(`${type.plugin} ${key}`, scratch),
      from: key in starts ? { text: encode(starts[key]), sign: 0 } : undefined,
      to: { text: endingOf(actor, key in ends ? ends[key] : scratch()), sign: 0 },
    };
  }

  return {
    pace,
    changes(subject) {
      const attrs = attrsFor(subject);
      const keys = new Set([...Object.keys(attrs.animatedAttrs as object), ...Object.keys(attrs.initialValues ?? {})]);
      try {
        return {
          composite: 'replace',
          list: [
            ...(subject.target ? [...keys].map((key) => changeOf(key, attrs, subject)) : []),
            ...classes(subject).list,
          ],
        };
      } catch (error) {
        throw failure(error);
      }
    },
  };
}

/** Leaves an effect on entities to their clip's animator. With none, only entities that are elements can take it. */
export function readEntityEffect(
  effect: EffectDefinition,
  { survey, entityRoots }: ReadContext,
  next: () => Reader,
): Reader {
  const animator = entityRoots.map(entitiesAt).find(Boolean)?.animator;
  if (animator) return animator(effect, survey);
  const reader = next();
  return {
    ...reader,
    changes(subject) {
      if (subject.target && entitiesAt(subject.target)) throw fault('entityNeedsType').in('selector');
      return reader.changes!(subject);
    },
  };
}
