import { fault, Fault } from '../src/core/problems/index.js';
import { guardOf, pageOf, permitted } from '../src/core/scene/index.js';
import { clean } from '../src/core/values/index.js';
import { enclosingClip, McClip } from './mc-clip.js';

type Asker = Element & { for?: string };

function namedBy(element: Asker, id: string): McClip | undefined {
  const found = [element, enclosingClip(element)].map(
    (node) => node && pageOf(node).querySelector(`#${CSS.escape(id)}`),
  );
  return found.find((clip) => clip instanceof McClip);
}

const idIn = (element: Asker): string => clean(element.for ?? '').replace(/^#/, '');

/** The clip that a tag names in `for`, or else the one around it. */
export function clipFor(element: Asker): McClip | undefined {
  const id = idIn(element);
  if (!id) return enclosingClip(element);
  const clip = namedBy(element, id);
  return clip && permitted(element, [clip])[0];
}

export function whyNoClip(element: Asker): Fault {
  const clip = idIn(element) && namedBy(element, idIn(element));
  return ((clip && guardOf(element)(clip)) || fault('noClip', element)).in('for');
}
