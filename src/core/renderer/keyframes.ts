import { spanAt, type Lane, type Span } from '../tracks/index.js';

/** What a `KeyframeEffect` is made of. */
export interface Frames {
  keyframes: Keyframe[];
  easing: string;
}

/** Spans in a row that belong to one movement, as points of time and progress. */
interface Leg {
  span: Span;
  points: [time: number, progress: number][];
}

/** A jump is drawn this much of a window early, so that the browser's rounding cannot make a seek to it fall short. */
const EARLY = 2e-7;

function legsOf(spans: Span[], early: number): Leg[] {
  const legs: Leg[] = [];
  let previous: Span | undefined;
  for (const span of spans) {
    let leg = legs.at(-1)!;
    const continues = previous?.from.text === span.from.text && previous.to.text === span.to.text;
    const stops = previous?.first !== previous?.last && span.first === span.last;
    if (!previous || !continues || previous.last !== span.first || stops) {
      let time = span.start;
      if (previous) {
        const cut = Math.min(early, previous.end - previous.start);
        time -= cut;
        leg.points.splice(-1, 1, [
          time,
          previous.last - ((previous.last - previous.first) * cut) / (previous.end - previous.start),
        ]);
      }
      if (!continues) legs.push((leg = { span, points: [] }));
      leg.points.push([time, span.first]);
      if (span.first !== span.last && previous) leg.points.push([span.start, span.first]);
    }
    leg.points.push([span.end, span.last]);
    previous = span;
  }
  return legs.filter(({ points }) => points.at(-1)![0] > points[0][0]);
}

function easingOf({ span, points }: Leg): string {
  if (span.from.text === span.to.text && span.from.live === span.to.live) return 'linear';
  const start = points[0][0];
  const length = points.at(-1)![0] - start;
  const stops = points.map(
    ([time, progress]) => `${Math.round(progress * 1e9) / 1e9} ${Math.round(((time - start) / length) * 1e10) / 1e8}%`,
  );
  return `linear(${stops.join()})`;
}

/** The easing that takes a lane's one movement through a window. */
export function easingThrough(lane: Lane, start: number, length: number): string {
  const end = start + length;
  const spans = [spanAt(lane, start, end)];
  while (spans.at(-1)!.start < end) spans.push(spanAt(lane, spans.at(-1)!.end, end));
  return easingOf(legsOf(spans, length * EARLY)[0]);
}

/**
 * Writes a window of a track as keyframes. Each movement is two keyframes and one `linear()` easing
 * that holds its delays, repeats and curve. The browser does all the blending.
 */
export function toFrames(key: string, spans: Span[], start: number, length: number): Frames {
  const legs = legsOf(spans, length * EARLY);
  if (legs.length === 1) {
    const { from, to } = legs[0].span;
    // A keyframe that is left out takes the target's own value, and follows it when it changes.
    const keyframes = [from, to].flatMap(({ text, live }, offset) => (live ? [] : { offset, [key]: text }));
    return { keyframes, easing: easingOf(legs[0]) };
  }
  const offsetOf = (time: number): number => Math.min(Math.max((time - start) / length, 0), 1);
  const keyframes = legs.flatMap((leg) => [
    { offset: offsetOf(leg.points[0][0]), [key]: leg.span.from.text, easing: easingOf(leg) },
    { offset: offsetOf(leg.points.at(-1)![0]), [key]: leg.span.to.text },
  ]);
  keyframes.at(-1)!.offset = 1;
  return { keyframes, easing: 'linear' };
}
