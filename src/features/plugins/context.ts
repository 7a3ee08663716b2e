import { entitySelectorOf, match, picksEntities } from '../../core/scene/index.js';
import { entitiesAt } from './entities.js';

/** What a plugin's clips and effects have as `this.context`. */
export interface PluginContext<Root = HTMLElement> {
  document: Document;
  window: Window;
  rootElement: Root;
  /** The scene's elements that match. After `!`, its entities, as `{ id, entity, classes }`. */
  getElements(selector: string): unknown[];
}

export function contextOf<Root>(rootElement: Root, roots: ParentNode[]): PluginContext<Root> {
  const getElements = (selector: string): unknown[] => {
    const css = entitySelectorOf(selector) ?? selector;
    const entities = picksEntities(selector) && roots.map(entitiesAt).find(Boolean);
    return entities ? entities.records(css) : match(roots, css);
  };
  return { document, window, rootElement, getElements };
}
