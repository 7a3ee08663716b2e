/** Turns a sheet's declarations into an effect's values. Some depend on how the element looks when its turn comes. */
import { squash } from '../../core/problems/index.js';
import { assigner, runReadings, type Assignment, type Reading } from '../../core/properties/index.js';
import { applied, factorIn, scaled } from './arithmetic.js';
import { partNamed } from './parts.js';

export type Sides = Record<'from' | 'to', Record<string, string>>;

/** Stand-ins, for checking a value with no element. */
const SAMPLES: Record<string, string> = { clip: 'rect(0px, 1px, 1px, 0px)', filter: 'none' };

function wholeValue(property: string, target?: Element): string {
  if (!target)
    return (
      SAMPLES[property] ??
      (property.endsWith('shadow') ? 'none' : property.endsWith('origin') ? '0px 0px' : 'rgb(1, 1, 1)')
    );
  const value = getComputedStyle(target).getPropertyValue(property === 'border-color' ? 'border-top-color' : property);
  if (property !== 'clip') return value;
  // `auto` is the edge of the box, and cannot be blended.
  const { offsetWidth = 0, offsetHeight = 0 } = target as HTMLElement;
  const edges = value.match(/auto|[-\d.e]+px/g)!;
  return `rect(${[0, offsetWidth, offsetHeight, 0].map((own, side) => (/px/.test(edges[side]) ? edges[side] : `${own}px`)).join(', ')})`;
}

/** What an element shows for something that an effect can set, in the units that it was given. */
function shownValue({ property, part = 0 }: Assignment, target: Element): string {
  let text = '';
  function* read(): Reading<void> {
    text = (yield* property.own(target))[part].text;
  }
  runReadings([read()]);
  return text;
}

function assignmentsOf(name: string, target?: Element): Assignment[] {
  const assign = assigner(name)('0');
  return Array.isArray(assign) ? assign : assign(target);
}

function addScaled(to: Sides['to'], name: string, factor: number, target?: Element): void {
  const assignments = assignmentsOf(name, target);
  for (const assignment of assignments) {
    const key = assignments.length > 1 && !assignment.property.parts ? assignment.property.name : name;
    to[key] = target ? scaled(shownValue(assignment, target), factor) : '0';
  }
}

/** Perspective cannot grow from none, so it is there from the start. */
function addPerspective({ from, to }: Sides, value: string, target?: Element): void {
  const [assignment] = assignmentsOf('transformPerspective');
  const shown = target ? shownValue(assignment, target) : '';
  const current = /^perspective\((.*)\)$/.exec(shown)?.[1];
  to.transformPerspective = value === 'none' ? value : applied(current ?? '0px', value);
  if (!shown) from.transformPerspective = to.transformPerspective;
}

/** With no target, the declaration is only being checked. */
export function addDeclaration(sides: Sides, name: string, value: string, target?: Element): void {
  const { from, to } = sides;
  const squashed = squash(name);
  const part = partNamed(name);
  if (part) {
    const current = to[part.property] ?? wholeValue(part.property, target);
    if (part.property === 'clip') from.clip ??= current;
    to[part.property] = part.change(current, value);
    return;
  }
  if (squashed === 'transformperspective') return addPerspective(sides, value, target);
  const factor = factorIn(value);
  for (const key of squashed === 'scale' ? ['scaleX', 'scaleY'] : [squashed === 'rotate' ? 'rotateZ' : name]) {
    if (factor === undefined) to[key] = value;
    else addScaled(to, key, factor, target);
  }
}
