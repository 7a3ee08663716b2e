import type { Definition } from '../../core/definition/index.js';
import { blame, oneOf } from '../../core/problems/index.js';
import { adopt, html, pageOf, select, svg, watch } from '../../core/scene/index.js';
import type { LiveTag } from '../../core/triggers/index.js';
import { clean, parseNumber } from '../../core/values/index.js';
import { parsePoint } from '../motion/index.js';
import { follow } from './follow.js';
import { fault } from './messages.js';
import { loopPorts, portOn } from './ports.js';
import { arrow, blended, bowed, curve, cut, lengthOf, route, type Spot } from './route.js';
import { stateOf, weighted, type Ends } from './state.js';

const STYLE = `
  :host { width: 0; height: 0; pointer-events: none; stroke: currentColor; stroke-width: 2px }
  svg { position: absolute; top: 0; left: 0; width: 1px; height: 1px; overflow: visible; stroke-linejoin: round }
  [part=line] { fill: none }
  [part=marker] { fill: currentColor; stroke: none }
  i { position: absolute; top: 0; left: 0 }
  i + i { left: -100px }
  i + i + i { left: 0; top: -100px }
  [part=label] { position: absolute; top: 0; left: 0; width: max-content; padding: 0.1em 0.45em; border-radius: 0.4em;
    background: var(--mc-background, Canvas); font-size: 0.85em; transform: translate(-50%, -50%); pointer-events: auto }`;

interface ConnectorProperties extends Ends {
  shape?: string;
  bend?: string | number;
  markers?: string;
  label?: string;
}

/** How far a loop reaches, in pixels. */
const LOOP = 36;

const pathOf = (spots: Spot[]): string =>
  spots.length ? `M${spots.map(({ x, y }) => `${+x.toFixed(2)} ${+y.toFixed(2)}`).join('L')}` : '';

const STARTS_AT_B: Record<string, (a: Spot, b: Spot) => boolean> = {
  B: () => true,
  top: (a, b) => b.y < a.y,
  bottom: (a, b) => b.y > a.y,
  left: (a, b) => b.x < a.x,
  right: (a, b) => b.x > a.x,
};

/** A label fades in over the second half of the drawing. */
function labelStyle(middle: Spot | undefined, amount: number): string {
  if (!middle) return 'opacity: 0';
  return `translate: ${middle.x.toFixed(1)}px ${middle.y.toFixed(1)}px; opacity: ${Math.max(amount * 2 - 1, 0)}`;
}

export function runConnector({ element, definition, around, report, changed, signal }: LiveTag): void {
  const written = definition as Definition & ConnectorProperties;
  const choice = <Name extends string>(key: 'shape' | 'markers', names: Name[]): Name =>
    blame(key, () => oneOf(clean(written[key] ?? '').replace(/^elbowed$/i, 'elbow') || names[0], names, key));
  const shape = choice('shape', ['straight', 'curved', 'elbow']);
  const markers = choice('markers', ['none', 'to', 'from', 'both']);
  const bend = blame('bend', () => parseNumber(clean(written.bend ?? '').replace(/px$/i, '') || '0'));
  if (bend && shape === 'elbow') report(fault('bentElbow').in('bend'), definition);
  const bow = shape === 'elbow' ? 0 : bend;
  const tree = pageOf(element);
  const find = (selector = ''): Element | undefined =>
    clean(selector)
      ? (select(around?.scene() ?? [], selector)[0] ?? tree.querySelector(clean(selector)) ?? undefined)
      : undefined;
  for (const key of ['from', 'to'] as const) {
    blame(`${key}Point`, () => written[`${key}Point`] && parsePoint(written[`${key}Point`]!));
    if (!written[key] || blame(key, () => find(written[key]))) continue;
    report(fault('noAnchor', written[key]).in(key), definition);
    const missing = written[key];
    watch(tree, () => find(missing) && changed(), signal);
  }

  const isWired = (): boolean =>
    [tree, ...(around?.scene() ?? []), around?.element ?? []]
      .flat()
      .some((root) =>
        [...root.querySelectorAll<Element & { preset?: string }>('mc-effect')].some(({ preset }) =>
          /connect/i.test(preset ?? ''),
        ),
      );
  if (!(written.from && written.to) && !isWired()) {
    report(fault('noEnd').in(written.from ? 'to' : 'from'), definition);
    watch(tree, () => isWired() && changed(), signal);
  }

  const line = svg('path', { part: 'line' });
  const heads = [svg('path', { part: 'marker' }), svg('path', { part: 'marker' })];
  const label = html('span', { part: 'label' }, written.label ?? '', html('slot'));
  // Three points of known place tell how the page scales and turns the connector.
  const probes = [html('i'), html('i'), html('i')];
  adopt(element.shadowRoot!, STYLE);
  element.shadowRoot!.replaceChildren(svg('svg', { 'aria-hidden': 'true' }, line, ...heads), label, ...probes);

  const { from, to, fromPoint, toPoint } = written;
  const state = stateOf(element);
  let drawn = '';

  function lineOf([from, to]: Element[], { fromPoint, toPoint }: Ends): Spot[] {
    const [origin, across, down] = probes.map((probe) => probe.getBoundingClientRect());
    const toLocal = new DOMMatrix(
      [across.x - origin.x, across.y - origin.y, down.x - origin.x, down.y - origin.y]
        .map((step) => step / -100)
        .concat(origin.x, origin.y),
    ).inverse();
    if (!to || isNaN(toLocal.a) || ![from, to].every((end) => end.getClientRects().length)) return [];
    const [a, b] = [fromPoint, toPoint].map((point) => (point ? parsePoint(point) : undefined));
    const isLoop = from === to && !a && !b;
    const ports = isLoop ? loopPorts(from) : [portOn(from, a, to, b, shape, bow), portOn(to, b, from, a, shape, -bow)];
    const [start, end] = ports.map((port) => {
      const { x, y } = toLocal.transformPoint({ x: port.x, y: port.y });
      return { x, y, out: port.out };
    });
    // A curve gets three quarters of the way to its handles.
    if (isLoop) return curve(start, end, (Math.abs(bend) || LOOP) / 0.75);
    return bow ? bowed(route(a || b ? shape : 'straight', start, end), bow) : route(shape, start, end);
  }

  function draw(whole: Spot[]): string {
    const amount = Math.min(Math.max(Number(state.trace ?? 1), 0), 1);
    const isFromB = whole.length > 0 && STARTS_AT_B[state.side ?? '']?.(whole[0], whole.at(-1)!);
    const length = lengthOf(whole);
    let spots: Spot[] = [];
    if (whole.length && amount)
      spots = isFromB ? cut(whole.toReversed(), length * amount).reverse() : cut(whole, length * amount);
    const size = 5 + 2.6 * (parseFloat(getComputedStyle(line).strokeWidth) || 0);
    const tips = ['to', 'from'].map((end) => {
      let head: Spot[] = [];
      if (spots.length && (markers === end || markers === 'both')) [head, spots] = arrow(spots, size);
      spots.reverse();
      return head.length ? `${pathOf(head)}Z` : '';
    });
    const middle = whole.length ? cut(whole, length / 2).at(-1)! : undefined;
    const hasLabel = !!(written.label || element.children.length || element.textContent.trim());
    const place = hasLabel ? labelStyle(middle, amount) : 'display: none';
    const picture = `${pathOf(spots)} ${tips} ${place}`;
    if (picture === drawn) return picture;
    line.setAttribute('d', pathOf(spots));
    heads.forEach((head, index) => head.setAttribute('d', tips[index]));
    label.style.cssText = place;
    return picture;
  }

  state.redraw = follow(
    [tree],
    () => {
      const all = weighted(state.ends).map(([given, weight]) => {
        const ends: Ends = { from, to, fromPoint, toPoint, ...given };
        const elements = [ends.from, ends.to].flatMap((selector) => find(selector) ?? []);
        return { elements, line: [lineOf(elements, ends), weight] as [Spot[], number] };
      });
      const before = drawn;
      drawn = draw(blended(all.map(({ line }) => line)));
      return [drawn !== before, all.flatMap(({ elements }) => elements)];
    },
    signal,
  );
  signal.addEventListener('abort', () => (state.redraw = undefined));
  state.redraw();
}
