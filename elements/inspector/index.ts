import { featureLoaded } from '../../src/core/extension/index.js';
import { html } from '../../src/core/scene/index.js';
import { clipViews } from '../clip-scene.js';
import { runningClip, type McClip } from '../mc-clip.js';
import { inspect } from './inspector.js';

const STYLE = `all: initial; display: block; box-sizing: border-box; margin: 8px 0 0; padding: 10px 14px; border-left: 4px solid #d1242f;
  border-radius: 6px; background: #fff1f0; color: #5c0f14; font: 13px/1.5 ui-monospace, monospace; overflow-wrap: anywhere`;

/** The place of the bar that had the focus when a clip's panel was taken down. An edit draws the panel anew. */
const focusedBars = new WeakMap<McClip, number>();

const barsIn = (panel: Element): HTMLElement[] => [...panel.querySelectorAll<HTMLElement>('.bar, .waypoint')];

/** Shows a clip's timeline and its problems under it, until `signal` aborts. */
function showDebugging(clip: McClip, signal: AbortSignal): void {
  if (!clip.debug || signal.aborted) return;
  const list = html('div', { role: 'alert', part: 'problems' });
  const panel = html('div', {}, list);
  let showing: AbortController | undefined;
  let shown: unknown;
  const noteFocus = (): void => {
    const place = barsIn(panel).indexOf(clip.shadowRoot!.activeElement as HTMLElement);
    if (place >= 0) focusedBars.set(clip, place);
  };
  const refresh = async (): Promise<void> => {
    await clip.ready;
    if (signal.aborted) return;
    showing?.abort();
    shown = clip[runningClip].timeline?.tracks;
    list.replaceChildren(
      ...clip.problems.map(({ message }) => Object.assign(html('p', {}, message), { style: STYLE })),
    );
    noteFocus();
    panel.replaceChildren(list);
    inspect(clip, panel, (showing = new AbortController()).signal);
    barsIn(panel)[focusedBars.get(clip) ?? -1]?.focus();
    focusedBars.delete(clip);
  };
  // A change to one effect of a long clip gives new tracks with no full compile.
  const observer = (): unknown => shown && shown !== clip[runningClip].timeline?.tracks && refresh();
  clip[runningClip].playback.watch(observer, signal);
  clip.renderRoot.append(panel);
  clip.addEventListener('mc-error', refresh, { signal });
  signal.addEventListener('abort', () => {
    showing?.abort();
    noteFocus();
    panel.remove();
  });
  void refresh();
}

clipViews.add({ inspector: (clip, signal) => showDebugging(clip as McClip, signal) });
featureLoaded('inspector');
