import { bindings, type Definition } from '../../core/definition/definition.js';
import { Fault } from '../../core/problems/fault.js';
import { problemOf, type Problem } from '../../core/problems/problem.js';
import { quote } from '../../core/problems/wording.js';
import { explain } from './messages.js';

/** Words an error for the author. A suspicion that proves harmless gives nothing. */
export function describe(error: unknown, definition: Definition): Problem | [] {
  const { element } = bindings.get(definition)!;
  const key = (error instanceof Fault && error.key) || '';
  const value =
    (Object.hasOwn(definition, key) ? definition[key as keyof Definition] : element.getAttribute(key)) ?? undefined;
  const explanation = explain(error);
  return explanation ? problemOf(error, element, value === undefined ? value : quote(value), explanation) : [];
}
