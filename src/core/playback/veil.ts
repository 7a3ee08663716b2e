/**
 * How a first frame waits to be seen, for a clip and for a reveal. Where it would do harm, the target waits in its
 * own place instead, transparent: it then neither widens the page, nor moves a link's landing, nor is out of reach.
 */
import { cssProperty, forced, type Property } from '../properties/index.js';
import { ancestors, overlap, roomOf } from '../scene/index.js';
import { isOwnAt, stillLane, type Track } from '../tracks/index.js';
import { addTo } from '../values/index.js';
import type { Playback } from './playback.js';

/** These move a target and nothing else. */
const SHIFTS = /^(translate|rotate|scale|transform$|offset|left|right|top|bottom|inset)/;

/** These can move it too, with all that is around it. */
const REFLOWS = /^(margin|width|min-?width)/i;

/** These take it from the check for being in view. */
const CLIPS = /^(display|content-?visibility|clip)/i;

/** These can do the same to what it holds. */
const COLLAPSES = /^(max-?)?(width|height)$/i;

const draws = ({ property }: Track, kinds: RegExp[]): boolean => kinds.some((kind) => kind.test(property.name));

const VISIBILITY = /^visibility$/;

function transparent(target: Element, property: Property): Track {
  return {
    target,
    property,
    composite: 'replace',
    lanes: [stillLane({ text: '0' })],
    owns: [],
    busyFrom: -Infinity,
    busyUntil: Infinity,
    shortestCycle: Infinity,
    measured: false,
  };
}

/** The elements that links on the page lead to, with all that holds them. */
function landings(): Set<Node> {
  const ids = [location, ...document.querySelectorAll<HTMLAnchorElement>('a[href*="#"]')].map(({ hash }) => hash);
  const found = ids.flatMap((hash) => (hash && document.getElementById(hash.slice(1))) || []);
  return new Set(found.flatMap((element) => [element, ...ancestors(element)]));
}

function widensPage(target: Element): boolean {
  const { clientWidth, scrollWidth } = document.documentElement;
  if (scrollWidth <= clientWidth) return false;
  const { left, right, width } = overlap(target.getBoundingClientRect(), roomOf(target, /hidden|clip|auto|scroll/));
  return width > 0 && (right + scrollX > clientWidth || left + scrollX < 0);
}

/**
 * Veils a playback that stands at its start, and shows it. Returns a way to take the veil off.
 * @param sources What must come into view for it to play.
 */
export function veil(playback: Playback, sources: Element[]): () => void {
  const renderer = playback.renderer!;
  const byTarget = new Map<Element, Track[]>();
  for (const track of renderer.tracks) if (!isOwnAt(track, 0)) addTo(byTarget, track.target, track);
  const withheld: Track[] = [];
  const covers = new Map<Element, Track>();
  const added: Track[] = [];
  const has = (target: Element, ...kinds: RegExp[]): boolean =>
    byTarget.get(target)!.some((track) => draws(track, kinds));
  const cover = (target: Element, property: Property): void => {
    covers.set(target, transparent(target, property));
    added.push(covers.get(target)!);
  };
  const show = (): void => {
    renderer.add(added.splice(0));
    playback.refresh();
  };
  const hide = (target: Element, ...kinds: RegExp[]): void => {
    for (const track of byTarget.get(target)!) {
      if (!draws(track, [SHIFTS, VISIBILITY, /^opacity$/, ...kinds])) continue;
      withheld.push(track);
      renderer.withhold(track, true);
    }
    cover(target, cssProperty('opacity'));
  };

  // Without a restyle here, WebKit would let a cover override `!important` for just long enough to pass the check below.
  for (const source of sources.slice(0, 1)) source.checkVisibility();
  const own = new Set<Node>(sources);
  const holders = new Set(sources.flatMap((source) => [...ancestors(source)]));
  for (const target of byTarget.keys()) {
    const kinds = holders.has(target) ? [REFLOWS, CLIPS, COLLAPSES] : own.has(target) ? [REFLOWS, CLIPS] : undefined;
    if (kinds && has(target, SHIFTS, VISIBILITY, ...kinds)) hide(target, ...kinds);
  }
  show();

  // The rest keep their first frame if it shows anything, and does no harm. All reads come before all writes.
  const others = [...byTarget.keys()].filter(
    (target) => !covers.has(target) && has(target, SHIFTS, VISIBILITY, REFLOWS),
  );
  const linked = others.length ? landings() : undefined;
  const wide = others.filter(widensPage);
  const isUnseen = (target: Element): boolean =>
    !target.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  const idle = others.filter((target) => has(target, SHIFTS, VISIBILITY) && (linked!.has(target) || isUnseen(target)));
  for (const target of new Set([...wide, ...idle])) hide(target, ...(wide.includes(target) ? [REFLOWS] : []));
  if (wide.length || idle.length) show();

  const pinned = [...covers].filter(([target]) => Number(getComputedStyle(target).opacity) > 0);
  for (const [target, track] of pinned) {
    renderer.drop(track);
    cover(target, forced(track.property));
  }
  if (pinned.length) show();

  return () => {
    for (const track of covers.values()) renderer.drop(track);
    for (const track of withheld) renderer.withhold(track, false);
  };
}
