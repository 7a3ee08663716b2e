/** Effects and clips that script draws, and the entities in such clips. */
import { featureLoaded } from '../../core/extension/index.js';
import { entityFinders, picksEntities } from '../../core/scene/index.js';
import { effectReaders } from '../../core/timeline/index.js';
import { entitiesAt } from './entities.js';
import { readPluginEffect } from './read-effect.js';
import { readEntityEffect } from './read-entity-effect.js';

effectReaders.add({
  plugins(effect, context, next) {
    if (effect.type) return readPluginEffect(effect, context);
    return picksEntities(context.selector) && context.roots.length ? readEntityEffect(effect, context, next) : next();
  },
});
entityFinders.add({
  plugins: {
    pick: (roots, css) => roots.map(entitiesAt).find(Boolean)?.select(css),
    holds: (element) => !!entitiesAt(element),
  },
});
featureLoaded('plugins');
export { entityOf } from './entities.js';
export {
  clipTypesByTag,
  composedTypeOf,
  registerClipType,
  registerEffectType,
  scenesFromScript,
  type ClipType,
  type CustomScene,
  type EffectInstance,
  type Markup,
  type SceneContext,
} from './registry.js';
export { setBlocked } from './blocks.js';
export { contextOf, type PluginContext } from './context.js';
export { lackOf } from './messages.js';
export { PluginCanvas, type Dress } from './canvas.js';
