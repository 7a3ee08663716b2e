import type { EffectDefinition } from '../../core/definition/index.js';
import type { ReadContext, Reader } from '../../core/timeline/index.js';
import { entitiesAt } from './entities.js';
import { fault } from './messages.js';

/** Leaves an effect on entities to their clip's animator. With none, only entities that are elements can take it. */
export function readEntityEffect(effect: EffectDefinition, context: ReadContext, next: () => Reader): Reader {
  const animator = context.roots.map(entitiesAt).find(Boolean)?.animator;
  if (animator) return animator(effect, context);
  const reader = next();
  return {
    ...reader,
    changes(subject) {
      if (subject.target && entitiesAt(subject.target)) throw fault('entityNeedsType').in('selector');
      return reader.changes!(subject);
    },
  };
}
