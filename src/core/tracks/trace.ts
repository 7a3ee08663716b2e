import type { Property, Value } from '../properties/index.js';
import { mixQuantities } from '../values/index.js';
import { restingValue, spanAt, type Span } from './lane.js';
import type { Track } from './track.js';

const isStill = (span: Span): boolean => span.first === span.last || span.from.text === span.to.text;

function valueAt({ from, to }: Span, progress: number): Value {
  if (progress === 0 || from.text === to.text) return from;
  return progress === 1 ? to : { text: mixQuantities(from.text, to.text, progress) };
}

/**
 * Joins the parts' spans over one stretch. Parts that move in step share one movement, which
 * lasts as long as theirs; otherwise the stretch is a little movement of its own.
 */
function joinSpans(spans: Span[], join: (values: Value[]) => Value): Span {
  const lead = spans.find((span) => !isStill(span)) ?? spans.find((span) => span.from !== span.to) ?? spans[0];
  const inStep = (span: Span): boolean => span.first === lead.first && span.last === lead.last;
  const shared = spans.every((span) => inStep(span) || isStill(span));
  return {
    start: lead.start,
    end: lead.end,
    from: join(spans.map((span) => (shared && inStep(span) ? span.from : valueAt(span, span.first)))),
    to: join(spans.map((span) => (shared && inStep(span) ? span.to : valueAt(span, span.last)))),
    first: shared ? lead.first : 0,
    last: shared ? lead.last : 1,
  };
}

function joiner({ neutral, join }: NonNullable<Property['parts']>, stretches: Span[][]): (values: Value[]) => Value {
  const used = neutral.map((text, part) =>
    stretches.some((spans) => spans[part].from.text !== text || spans[part].to.text !== text),
  );
  // A long movement asks for the same two ends at every span.
  const recent: [Value[], Value][] = [];
  return (values) => {
    const known = recent.find(([parts]) => parts.every((part, index) => part === values[index]));
    if (known) return known[1];
    const value = {
      text: join(
        values.map(({ text }) => text),
        used,
      ),
      live: values.every(({ live }) => live),
    };
    recent.unshift([values, value]);
    recent.splice(2);
    return value;
  };
}

/** Shows a value as it was written while it rests. */
function atRest(span: Span): Span {
  const text = restingValue(span)?.rest;
  return text ? { ...span, from: { text }, to: { text } } : span;
}

/** The track from `start` to `end`, span by span. The last span has no length: it is the value at `end` itself. */
export function trace({ lanes, property: { parts } }: Track, start: number, end: number): Span[] {
  const stretches: Span[][] = [];
  for (let time = start, done = false; !done;) {
    done = time >= end;
    const spans = lanes.map((lane) => spanAt(lane, time, end));
    const next = Math.min(...spans.map((span) => span.end));
    stretches.push(
      spans.map((span, part) =>
        span.end === next || span.first === span.last
          ? Object.assign(span, { end: next })
          : spanAt(lanes[part], time, next),
      ),
    );
    time = next;
  }
  if (!parts) return stretches.map(([span]) => atRest(span));
  const join = joiner(parts, stretches);
  return stretches.map((spans) => joinSpans(spans, join));
}

/** Whether the target shows its own value at `time`. */
export function isOwnAt({ lanes }: Track, time: number): boolean {
  return lanes.every((lane) => restingValue(spanAt(lane, time))?.own);
}

/** The targets that a timeline brings in: each starts as other than the page has it, and ends as that. */
export const enteringIn = (tracks: Iterable<Track>): Element[] =>
  [...tracks].flatMap(({ target, busyFrom, busyUntil }) =>
    busyFrom === -Infinity && busyUntil < Infinity ? target : [],
  );
