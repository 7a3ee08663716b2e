import type { Report } from '../../core/problems/index.js';
import { cssProperty, known, type Assigner, type Property } from '../../core/properties/index.js';
import { isA } from '../../core/scene/index.js';
import type { Timeline } from '../../core/tracks/index.js';
import { parseNumber } from '../../core/values/index.js';
import { fault } from './messages.js';
import { partialStroke } from './partial-stroke.js';

/** The length of a stroke, in the units that dashes are measured in. */
function lengthOf(target: SVGGeometryElement): number {
  if (target.hasAttribute('pathLength')) return target.pathLength.baseVal;
  try {
    return target.getTotalLength();
  } catch {
    // A shape that is not rendered has no length.
    return 0;
  }
}

/** A dash property whose own value is the whole stroke, as one dash. */
const whole = (name: string, text: string): Property & { isDash: true } => ({
  ...cssProperty(name),
  isDash: true,
  own: () => known([{ text, own: true, measured: true }]),
  equals: (_target, value) => known(value === text),
});

/** `draw: 0.4` shows a stroke up to there, and `draw: 0.2 0.8` a stretch of it. The browser blends the dashes. */
export function assignDraw(written: string): Assigner {
  const parts = written.split(/, | +/).map(parseNumber);
  if (parts.length > 2 || parts.some((part) => part < 0 || part > 1)) throw fault('badDraw', written);
  const [start, end] = parts.length > 1 ? parts.sort((a, b) => a - b) : [0, parts[0]];
  return (target) => {
    if (!target) return [];
    if (!isA(target, SVGGeometryElement)) throw fault('wrongTarget', target, 'an SVG shape');
    const hasSubpaths = /m.*m/is.test(target.getAttribute('d') ?? '');
    const { vectorEffect, markerStart, markerMid, markerEnd } = getComputedStyle(target);
    const hasMarkers =
      target.matches('path, line, polyline, polygon') && (markerStart + markerMid + markerEnd).includes('url(');
    if (hasSubpaths || hasMarkers || vectorEffect === 'non-scaling-stroke')
      return [{ property: partialStroke, text: `${start} ${end}` }];
    const length = lengthOf(target);
    const dashes = (part: number): string => `${part * length}px, ${3 * length + 1}px`;
    // A dash of no length would still show its round cap, so it is put just off the stroke.
    const offset = !end ? length / 1000 : start === 1 ? -1.001 * length : -start * length;
    return [
      { property: whole('stroke-dasharray', dashes(1)), text: dashes(end - start) },
      { property: whole('stroke-dashoffset', '0px'), text: `${offset || 0}px` },
    ];
  };
}

/** Tells of `draw` on a shape that has no stroke, and gets none from the timeline. */
export function checkStrokes({ placements, tracks }: Timeline, report: Report): void {
  const stroked = new Set(
    tracks.flatMap(({ target, property }) => (/^(attr\.)?stroke$/.test(property.name) ? target : [])),
  );
  for (const { run } of placements) {
    const { target } = run.subject;
    const draws = run.changes?.list.some(({ property }) => property === partialStroke || 'isDash' in property);
    if (draws && !stroked.has(target!) && getComputedStyle(target!).stroke === 'none')
      report(fault('noStroke', target!), run.item.definition);
  }
}
