/**
 * A plain model of a timeline, for one number of one target. It shares no code with the engine,
 * and works out each value from scratch.
 */

/** Two straight lines that meet at (`x`, `y`). */
const bend = (x, y) => (at) => (at < x ? (at * y) / x : y + ((at - x) * (1 - y)) / (1 - x));

const EASINGS = {
  linear: (x) => x,
  easeInQuad: (x) => x * x,
  easeOutSine: (x) => Math.sin((x * Math.PI) / 2),
  'linear(0, 0.25, 1)': bend(0.5, 0.25),
  'linear(0, 0.8, 1)': bend(0.5, 0.8),
};
const INVERSES = { linear: (y) => y, 'linear(0, 0.25, 1)': bend(0.25, 0.5), 'linear(0, 0.8, 1)': bend(0.8, 0.5) };

/** Gives every node its start, run length and end, in its parent's time. */
export function layOut(nodes, inTurn) {
  let previousEnd = 0;
  return nodes.map((node) => {
    const children = node.children && layOut(node.children, node.kind === 'sequence');
    const content = children ? Math.max(0, ...children.map(({ end }) => end)) : 0;
    const start = node.at === 'prev.end' ? previousEnd : (node.at ?? (inTurn ? previousEnd : 0));
    const duration = children ? content : node.duration;
    previousEnd = start + (node.repeats * (node.delay + duration + node.hiatus)) / node.rate;
    return { ...node, children, content, start, duration, end: previousEnd };
  });
}

function progress(node, time) {
  const cycle = node.delay + node.duration + node.hiatus;
  const elapsed = Math.max(0, time - node.start) * node.rate;
  const isOver = time >= node.end;
  const repeat = isOver ? node.repeats - 1 : Math.floor(elapsed / cycle) || 0;
  const moved = elapsed - repeat * cycle - node.delay;
  const x = isOver ? 1 : time < node.start || moved < 0 ? 0 : moved >= node.duration ? 1 : moved / node.duration;
  return EASINGS[node.easing](node.alternate && repeat % 2 ? 1 - x : x);
}

/** The effects on `target`, in one time. A group that bends time stays one item, with items of its own. */
function itemsOf(nodes, target, name, offset = 0, scale = 1) {
  const items = nodes.flatMap((node) => {
    const placed = {
      ...node,
      start: offset + node.start * scale,
      end: offset + node.end * scale,
      rate: node.rate / scale,
    };
    const moves = placed.start + node.delay / placed.rate;
    if (!node.children)
      return node.target === target && node.name === name ? { ...placed, appears: placed.start, takesOver: moves } : [];
    if (node.repeats === 1 && node.easing === 'linear' && node.keep)
      return itemsOf(node.children, target, name, moves, 1 / placed.rate);
    const inner = itemsOf(node.children, target, name);
    const when = (local) => moves + (INVERSES[node.easing](local / node.content || 0) * node.duration) / placed.rate;
    return inner.length
      ? { ...placed, inner, appears: when(inner[0].appears), takesOver: when(inner[0].takesOver) }
      : [];
  });
  return items.sort((a, b) => Math.round((a.takesOver - b.takesOver) * 1e4));
}

const isDropped = (item, time) => !item.keep && time >= item.end - 1e-7;

/** The value at `time` under the first `count` items. */
function valueOf(items, count, time, base, opens) {
  if (!count) return base;
  const item = items[count - 1];
  const below = (when) => valueOf(items, count - 1, when, base, opens);
  const earlier = items.slice(0, count - 1);
  const running = earlier.findLast((other) => !isDropped(other, item.takesOver));
  const dropped = earlier.filter((other, index) => index > earlier.indexOf(running)).map(({ end }) => end);
  const handedOver = count > 1 ? items[count - 2].takesOver : 0;
  const free = Math.max(item.appears, running?.end ?? 0, ...dropped, handedOver);
  const shows = count === 1 && (opens || item.appears <= 0) ? -Infinity : Math.min(item.takesOver, free);
  if (time < shows || isDropped(item, time)) return below(time);

  const before = below(item.takesOver + 1e-6);
  const part = progress(item, time);
  if (item.inner)
    return valueOf(item.inner, item.inner.length, part ? part * item.content + 1e-7 : -1, before, opens && count === 1);
  const from = item.from ?? before;
  const to = item.to === undefined ? before : item.relative ? from + item.to : item.to;
  return from + (to - from) * part;
}

export function modelValue(laidOut, target, name, time, base) {
  const items = itemsOf(laidOut, target, name);
  return valueOf(items, items.length, time, base, true);
}
