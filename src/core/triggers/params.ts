import type { ClipDefinition } from '../definition/index.js';
import { blame } from '../problems/index.js';
import { isA } from '../scene/index.js';
import { dynamicText, type Params } from '../values/index.js';

/** A trigger's parameters for one source. One that starts with a dynamic value, like `@attribute(data-id)`, is worked out. */
export function resolveParams(
  params: Params,
): (source: EventTarget, index: number, total: number, clip?: ClipDefinition) => Params {
  const entries = Object.entries(params).map(([name, value]) => {
    const isDynamic =
      typeof value === 'string' && /^@(stagger|pattern|attribute|rand|expression|params|initParams)\b/i.test(value);
    return [name, isDynamic ? blame('params', () => dynamicText(value)) : () => value] as const;
  });
  return (source, index, total, clip) => {
    // A new definition draws new random numbers.
    const definition: ClipDefinition = { kind: 'clip', params: clip?.params, children: [] };
    const subject = { target: isA(source, Element) ? source : undefined, index, total, item: { definition } };
    return Object.fromEntries(entries.map(([name, value]) => [name, blame('params', () => value(subject))]));
  };
}
