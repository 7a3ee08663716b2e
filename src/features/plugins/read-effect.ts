import { originOf, type EffectDefinition } from '../../core/definition/index.js';
import { customOutput } from '../../core/renderer/index.js';
import { readChanges, readPace, type Change, type ReadContext, type Reader } from '../../core/timeline/index.js';
import type { Subject } from '../../core/values/index.js';
import { Actor, encode } from './actor.js';
import { Blocks } from './blocks.js';
import { contextOf } from './context.js';
import { entitiesAt, entityOf } from './entities.js';
import { fault, lackOf } from './messages.js';
import { PlaybackOutput } from './playback-output.js';
import { endingOf, pluginProperty } from './plugin-property.js';
import { readAttrs } from './read-attrs.js';
import { effectTypeNamed } from './registry.js';

type Attrs = Record<string, unknown>;

/** It reaches the whole of the nearest clip's scene, also from inside a group that has a selector. */
function contextFor({ item, roots = [] }: Subject): unknown {
  while (item?.parent && item.definition.kind !== 'clip') item = item.parent.item;
  const scene = item?.definition.kind === 'clip' ? originOf(item.definition).content() : roots;
  return scene.map(entitiesAt).find(Boolean)?.context ?? contextOf(roots[0], scene);
}

/** Reads an effect that a plugin draws. */
export function readPluginEffect(definition: EffectDefinition, { report, survey }: ReadContext): Reader {
  const { plugin, rules, create, plays, lacks = [] } = effectTypeNamed(definition);
  if (!create) throw fault('scriptOnly').in('type');
  for (const part of lacks) report(lackOf(part), definition);
  const attrsFor = readAttrs(definition, rules);
  const pace = readPace(definition);
  const classes = readChanges({ ...definition, from: undefined, to: undefined });
  const blocks = new Blocks(survey);
  const failure = (error: unknown): unknown => fault('scriptFailed', String(error)).in('type');

  function actorFor(attrs: Attrs, subject: Subject, members: object): Actor {
    const { duration, delay, hiatus, repeats } = pace(subject);
    const { selector, easing, name } = definition;
    const props = { selector, easing, name, duration: duration || 1, delay, hiatus, repeats };
    const place = { element: entityOf(subject.target!), context: contextFor(subject) };
    return new Actor(
      () => Object.assign(create!(attrs, props), place, members),
      (error) => report(failure(error), definition),
      blocks,
    );
  }

  function attributeChanges(attrs: Attrs, subject: Subject): Change[] {
    const [ends, starts] = [attrs.animatedAttrs, attrs.initialValues ?? {}] as Attrs[];
    const keys = Object.keys({ ...ends, ...starts });
    // One that animates no attribute draws from its time alone.
    if (!keys.length) {
      const actor = actorFor(attrs, subject, { initialValue: 0, targetValue: 1 });
      return [
        {
          property: pluginProperty(`${plugin} ${definition.type}`, () => 0),
          to: { text: endingOf(actor, 1), sign: 0 },
        },
      ];
    }
    return keys.map((key) => {
      const actor = actorFor(attrs, subject, { attributeKey: key, targetValue: ends[key], initialValue: starts[key] });
      const hasParts = Object.hasOwn(actor.instance.compoAttributes ?? {}, key);
      return {
        property: pluginProperty(`${plugin} ${key}`, () => actor.scratch(), hasParts),
        from: key in starts ? { text: encode(starts[key]), sign: Number(hasParts) } : undefined,
        to: { text: endingOf(actor, key in ends ? actor.instance.targetValue : actor.scratch()), sign: 0 },
      };
    });
  }

  function playbackChanges(attrs: Attrs, subject: Subject): Change[] {
    const actor = actorFor(attrs, subject, {});
    const property = pluginProperty(`${plugin} playback`, () => 0);
    return [
      {
        property: { ...property, reachesOffScreen: true, output: customOutput((track) => new PlaybackOutput(track)) },
        from: { text: '0', sign: 0 },
        to: { text: endingOf(actor, actor.duration), sign: 0 },
      },
    ];
  }

  return {
    pace,
    changes(subject) {
      const attrs = attrsFor(subject);
      try {
        const own = subject.target ? (plays ? playbackChanges : attributeChanges)(attrs, subject) : [];
        return { composite: 'replace', list: [...own, ...classes(subject).list] };
      } catch (error) {
        throw failure(error);
      }
    },
  };
}
