/** Runs in the sandboxed frame. It shows the markup that it is sent, and answers with problems and with what the author does. */
import { rowOf } from './frame/rows.js';
import { Scene } from './frame/scene.js';
import { PreviewSelection } from './frame/selection.js';
import {
  indexOf,
  type BarEdit,
  type Deed,
  type FromFrame,
  type Problem,
  type Showing,
  type ToFrame,
} from './messages.js';
import { commandOf } from './shortcuts.js';

const scene = new Scene();
let problems: Problem[] = [];
let editCount = 0;
let reportTimer: number | undefined;

const send = (message: FromFrame): void => parent.postMessage(message, '*');
const tell = (deed: Deed): void => send({ ...deed, version: scene.showing?.version ?? 0 });
const report = (): void => send({ type: 'problems', version: scene.showing!.version, problems });

const selection = new PreviewSelection(scene, tell, () => void show({ ...scene.showing!, replays: undefined }));

async function show(showing: Showing): Promise<void> {
  problems = [];
  if (!(await scene.show(showing))) return;
  selection.set(showing.selectedIndex);
  report();
}

scene.stage.addEventListener('mc-error', (event) => {
  const { element, attribute, message } = event.detail;
  problems.push({ tagIndex: indexOf(element), attribute, message });
  clearTimeout(reportTimer);
  reportTimer = window.setTimeout(report);
});

addEventListener('mc-edit', (event) => {
  const { attribute, value } = (event as CustomEvent<BarEdit>).detail;
  editCount++;
  tell({ type: 'edit', edit: { tagIndex: indexOf(event.composedPath()[0] as Element), attribute, value } });
});

/** Which waypoint a diamond is. The bar comes before them, and stands for the first. */
const placeOf = (mark: Element): number => [...mark.parentNode!.children].indexOf(mark);

addEventListener('keydown', (event) => {
  const [mark, , line] = event.composedPath() as Element[];
  if (/^(Delete|Backspace)$/.test(event.key) && mark.matches('.waypoint') && rowOf(line))
    return tell({
      type: 'waypoint',
      tagIndex: indexOf(rowOf(line)!.element),
      place: placeOf(mark),
    });
  const command = commandOf(event);
  if (!command) return;
  event.preventDefault();
  tell({ type: 'key', command });
});

// An author goes to a moment in order to work there.
addEventListener('pointerdown', (event) => {
  const [mark, , line] = event.composedPath() as Element[];
  const clip = scene.clips.find(({ shadowRoot }) => shadowRoot?.contains(mark));
  if (!clip || !mark.matches('.inspector :is(input, .waypoint)')) return;
  clip.pause();
  const row = rowOf(line);
  if (!row) return;
  const [start, end] = row.firstMoveOf();
  clip.currentTime = start + (end - start) * row.waypoints[placeOf(mark)];
});

// A link would take the preview away.
addEventListener('click', (event) => {
  const leadsAway = (node: EventTarget): boolean =>
    node instanceof Element && node.matches('a[href]:not([href^="#"]), a[href="#"]');
  if (event.composedPath().some(leadsAway)) event.preventDefault();
});

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  // Markup that crossed an edit on its way would undo it. Newer markup follows.
  if (data.type === 'show' && data.editCount === editCount) void show(data);
  if (data.type === 'play') scene.toggle();
  if (data.type === 'words') void selection.editText(data.tagIndex, data.spacing, data.text);
  if (data.type === 'handles') selection.turn(data.areOn);
  if (data.type !== 'select' || !scene.showing || data.version > scene.showing.version) return;
  scene.showing.selectedIndex = data.selectedIndex;
  if (scene.isSettled) selection.set(data.selectedIndex);
});

send({ type: 'started' });
