/** Which clip the command is to use, and with which parameters. */
import type { McClip } from '../../elements/mc-clip.js';

export const CLIPS = 'mc-clip, mc-geom-board';

export function clipNamed(name?: string): McClip {
  const clips = [...document.querySelectorAll<McClip>(CLIPS)];
  if (!clips.length) throw new Error('There is no <mc-clip> in it.');
  if (name === undefined) return clips[0];
  const isSelector = CSS.supports(`selector(${name})`);
  const named = clips.find(({ id }) => id === name) ?? clips.find((clip) => isSelector && clip.matches(name));
  if (named) return named;
  const ids = clips.flatMap(({ id }) => id || []);
  throw new Error(`No clip is called "${name}".${ids.length ? ` There are: ${ids.join(', ')}.` : ''}`);
}

/** A template takes a name in any case, so a column `Name` must replace the default for `name`. */
export function mergedParams(lists: Record<string, unknown>[]): Record<string, unknown> {
  const entries = lists.flatMap((list) => Object.entries(list));
  const spellingOf = (name: string): string =>
    entries.find(([other]) => other.toLowerCase() === name.toLowerCase())![0];
  return Object.fromEntries(entries.map(([name, value]) => [spellingOf(name), value]));
}

/** The box of a clip's stage, if it has a size in pixels. The scene is in its first child. */
export function stageOf(clip: Element): HTMLElement | undefined {
  const stage = clip.shadowRoot?.querySelector<HTMLElement>('[part~=stage]');
  return (stage?.firstElementChild as HTMLElement | undefined)?.style.width.endsWith('px') ? stage! : undefined;
}
