import { withOrigin, type ClipDefinition, type TimedDefinition } from '../src/core/definition/index.js';
import { Survey, templateOf } from '../src/core/scene/index.js';
import { endOf, expand, schedule } from '../src/core/timeline/index.js';
import { define, type MotionElement } from '../elements/base.js';
import { McClip } from '../elements/mc-clip.js';
import { TimedElement } from '../elements/timed.js';

const ignore = (): void => {};

/** A tag's definition with nothing but its timing. A clip's scene is its template as it stands. */
function timingOf(tag: MotionElement): TimedDefinition {
  const definition = define<TimedDefinition>(tag, ignore);
  if (definition.kind === 'effect') return Object.assign(definition, { from: '', to: '', type: '', options: '' });
  const children = [...tag.children].filter((child) => child instanceof TimedElement).map(timingOf);
  const template = templateOf(tag);
  const planned = Object.assign(definition, { children }, tag instanceof McClip && { kind: 'clip' });
  return withOrigin(planned, { element: tag, content: () => (template ? [template.content] : []) });
}

/** How long a clip will be, before it is on the page or while it waits for something that its values need. */
export function plannedDuration(clip: MotionElement): number {
  const [whole] = schedule(expand(timingOf(clip) as ClipDefinition, new Survey(), ignore), ignore);
  return whole ? endOf(whole.timing) : 0;
}
