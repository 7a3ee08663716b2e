import { adopt, html } from '../../src/core/scene/index.js';
import { runningClip, type McClip } from '../mc-clip.js';
import { STYLE as PLAYER_STYLE } from '../player/look.js';
import { Scrubber } from '../player/scrubber.js';
import { makeEditable } from './editing.js';
import { ROW, type BarRow } from './row.js';
import { extentOf, rowsOf } from './rows.js';
import { marksOf } from './waypoints.js';

/** Lines that are out of view are not drawn, or hundreds of them would slow every drag. */
const STYLE = `
  .inspector { --names: min(34%, 220px); position: relative; padding: 6px 14px 10px; overflow: clip; font: 12px/1.4 ui-monospace, monospace }
  .inspector .scrubber { margin: 0 0 0 var(--names) }
  .inspector .lane { z-index: 1; overflow: clip visible; pointer-events: none }
  .inspector .head::after { content: ""; position: absolute; top: 18px; left: -1px; width: 2px; height: calc(var(--lines) * 30px + 30px); background: var(--accent) }
  .inspector output { position: absolute; top: 12px; font-variant-numeric: tabular-nums }
  .line { display: grid; grid-template-columns: var(--names) 1fr; height: 26px; align-items: center; border-radius: 5px }
  .line { content-visibility: auto; overflow-clip-margin: 14px }
  .line:hover, .line.selected { background: var(--faint) }
  .line.selected { box-shadow: inset 0 0 0 1px var(--accent) }
  .line span { overflow: hidden; margin-right: 10px; text-overflow: ellipsis; white-space: nowrap }
  .track { position: relative; height: 20px }
  .bar { position: absolute; inset-block: 0; min-width: 4px; border-radius: 4px; background: #f7258533 }
  .bar i { position: absolute; min-width: 2px; border-radius: 2px; background: #e0187a }
  .line:not(.effect) .bar { background: #4361ee33 }
  .line:not(.effect) .bar i { background: #4361ee; opacity: 0.6 }
  .line.step { margin-top: 2px; border-top: 1px solid var(--faint); font-weight: 700 }
  .editable .bar { cursor: grab; touch-action: pan-y }
  .waypoint { position: absolute; top: 4px; width: 12px; height: 12px; margin-left: -6px; border-radius: 2px; background: white; box-shadow: 0 0 0 1.5px #7a0d43; rotate: 45deg }
  .editable .waypoint { cursor: ew-resize; touch-action: pan-y }
  :is(.bar, .waypoint):focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
  .edge { position: absolute; inset: 0 -4px 0 auto; width: 10px; cursor: ew-resize }`;

const percent = (part: number): string => `${Math.min(Math.max(part * 100 || 0, 0), 100)}%`;

function barOf(row: BarRow, length: number): HTMLElement {
  const { spans } = row;
  const [start, end] = extentOf(row, length);
  const bar = html('div', { class: 'bar' });
  bar.style.cssText = `left: ${percent(start / length)}; width: ${percent((end - start) / length)}`;
  spans.forEach(([from, to], index) => {
    const place = `left: ${percent((from - start) / (end - start))}; width: ${percent((Math.min(to, end) - from) / (end - start))}`;
    bar.appendChild(html('i')).style.cssText =
      `${place}; top: ${percent(index / spans.length)}; height: ${percent((spans.length > 1 ? 0.85 : 1) / spans.length)}`;
  });
  return bar;
}

function lineOf(row: BarRow, length: number, isEditable: boolean, signal: AbortSignal): HTMLElement {
  const bar = barOf(row, length);
  const name = html('span', { title: row.label }, row.label);
  const track = html('div', { class: 'track' }, bar, ...marksOf(row, length, isEditable));
  const line = Object.assign(html('div', { class: `line ${row.kind}` }, name, track), { [ROW]: row });
  name.style.paddingLeft = `${4 + row.depth * 10}px`;
  if (isEditable) makeEditable(bar, row, length);

  // An animation outlines a target without touching its attributes.
  let outlines: Animation[] = [];
  const clear = (): void => outlines.forEach((outline) => outline.cancel());
  const frame = { outline: '2px solid #f72585', outlineOffset: '2px' };
  line.addEventListener(
    'pointerenter',
    () => (outlines = row.targets.slice(0, 500).map((target) => target.animate([frame, frame], { fill: 'both' }))),
  );
  line.addEventListener('pointerleave', clear);
  signal.addEventListener('abort', clear);
  return line;
}

/** Draws a clip's timeline in `panel`, until `signal` aborts. */
export function inspect(clip: McClip, panel: HTMLElement, signal: AbortSignal): void {
  const { playback, timeline } = clip[runningClip];
  if (!timeline || timeline.placements.length < 2) return;
  const length = isFinite(timeline.duration) ? timeline.duration : timeline.settled || 10_000;
  const isEditable = (clip.getAttribute('debug') ?? clip.dataset.debug) === 'edit';
  const scrubber = new Scrubber(() => playback, signal);
  const clock = html('output', { 'aria-live': 'off' });
  scrubber.input.ariaLabel = 'Playhead';
  for (const css of [PLAYER_STYLE, STYLE]) adopt(clip.shadowRoot!, css);
  const lines = rowsOf(timeline.placements).map((row) => lineOf(row, length, isEditable, signal));
  const inspector = html(
    'div',
    {
      class: `player inspector${isEditable ? ' editable' : ''}`,
      part: 'inspector',
      role: 'group',
      'aria-label': 'Timeline',
    },
    clock,
    scrubber.element,
    ...lines,
  );
  inspector.style.setProperty('--lines', `${lines.length}`);
  inspector.addEventListener('click', (event) => event.stopPropagation());
  panel.append(inspector);

  const observer = (before?: number): void => {
    if (before !== undefined) scrubber.follow(length, []);
    scrubber.input.valueAsNumber = playback.time;
    clock.textContent = `${Math.round(playback.time)} ms`;
  };
  observer(0);
  playback.watch(observer, signal);
}
