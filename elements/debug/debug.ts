import type { McClip } from '../mc-clip.js';

const STYLE = `all: initial; display: block; box-sizing: border-box; margin: 8px 0 0; padding: 10px 14px; border-left: 4px solid #d1242f;
  border-radius: 6px; background: #fff1f0; color: #5c0f14; font: 13px/1.5 ui-monospace, monospace; overflow-wrap: anywhere`;

/** Lists a clip's problems under it, until `signal` aborts. */
export function showProblems(clip: McClip, signal: AbortSignal): void {
  const list = Object.assign(document.createElement('div'), { role: 'alert' });
  list.part.add('problems');
  const refresh = async (): Promise<void> => {
    await clip.ready;
    if (signal.aborted) return;
    const rows = clip.problems.map(({ message }) =>
      Object.assign(document.createElement('p'), { textContent: message }),
    );
    for (const row of rows) row.style.cssText = STYLE;
    list.replaceChildren(...rows);
  };
  clip.renderRoot.append(list);
  clip.addEventListener('mc-error', refresh, { signal });
  signal.addEventListener('abort', () => list.remove());
  void refresh();
}
