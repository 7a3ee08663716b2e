import { bindings, type ClipDefinition, type TimedDefinition } from '../src/core/definition/index.js';
import { Survey, templateOf } from '../src/core/scene/index.js';
import { endOf, expand, schedule } from '../src/core/timeline/index.js';
import { define, type MotionElement } from '../elements/base.js';
import { TimedElement } from '../elements/timed.js';

const ignore = (): void => {};

/** A tag's definition with nothing but its timing. A clip's scene is its template as it stands. */
function timingOf(tag: MotionElement): TimedDefinition {
  const definition = define<TimedDefinition>(tag, ignore);
  if (definition.kind === 'effect') return Object.assign(definition, { from: '', to: '', type: '', options: '' });
  const children = [...tag.children].filter((child) => child instanceof TimedElement).map(timingOf);
  const template = templateOf(tag);
  bindings.get(definition)!.content = (): ParentNode[] => (template ? [template.content] : []);
  return Object.assign(definition, { children }, bindings.get(definition)!.kind === 'geom-board' && { kind: 'clip' });
}

/** How long a clip will be, before it is on the page or while it waits for something that its values need. */
export function plannedDuration(clip: MotionElement): number {
  const [whole] = schedule(expand(timingOf(clip) as ClipDefinition, new Survey(), ignore), ignore);
  return whole ? endOf(whole.timing) : 0;
}
