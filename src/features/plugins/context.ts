import { match } from '../../core/scene/index.js';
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
    const entities = selector.startsWith('!') && roots.map(entitiesAt).find(Boolean);
    return entities ? entities.records(selector.slice(1)) : match(roots, selector.replace(/^!/, ''));
  };
  return { document, window, rootElement, getElements };
}
