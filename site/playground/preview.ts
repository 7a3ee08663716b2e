/** Runs in the sandboxed frame. It shows the markup that it is sent, and answers with problems and edits by bars. */
import { BarFocus } from './frame/bar-focus.js';
import { Playheads, type Clip } from './frame/playheads.js';
import { TAG_INDEX, type BarEdit, type FromFrame, type Problem, type ToFrame } from './messages.js';

const stage = document.querySelector('main')!;
const playheads = new Playheads();
const barFocus = new BarFocus();

/** The latest markup, and what is known of it so far. */
let shown = { version: 0, work: 0, problems: [] as Problem[], isSettled: false };
let editCount = 0;
let reportTimer: number | undefined;

const send = (message: FromFrame): void => parent.postMessage(message, '*');
const report = (): void => send({ type: 'problems', version: shown.version, problems: shown.problems });
const indexOf = (element: Element): number => Number(element.getAttribute(TAG_INDEX) ?? -1);
const outerClips = (): Clip[] =>
  [...stage.querySelectorAll<Clip>('mc-clip, mc-geom-board')].filter((clip) => !clip.parentElement!.closest('mc-clip'));

async function settled(): Promise<void> {
  const tags = stage.querySelectorAll<Element & { ready?: Promise<unknown> }>('mc-clip, mc-geom-board, mc-trigger');
  await Promise.all([...tags].map(({ ready }) => ready));
  // The inspector waits for the same promises.
  await new Promise((resolve) => setTimeout(resolve));
}

async function show({ markup, version, work }: ToFrame): Promise<void> {
  if (work !== shown.work) {
    playheads.forget();
    scrollTo(0, 0);
  } else if (shown.isSettled) playheads.remember(outerClips());
  barFocus.hold(outerClips());
  const showing: typeof shown = { version, work, problems: [], isSettled: false };
  shown = showing;
  // Until the inspectors are back the page is shorter, and would lose its scroll position.
  stage.style.minHeight = `${stage.offsetHeight}px`;
  stage.innerHTML = markup;
  const clips = outerClips();
  for (const clip of clips) clip.setAttribute('debug', 'edit');
  await settled();
  if (shown !== showing) return;
  stage.style.minHeight = '';
  playheads.restore(clips);
  showing.isSettled = true;
  report();
  await barFocus.restore(clips, settled);
}

stage.addEventListener('mc-error', (event) => {
  const { element, attribute, message } = (event as CustomEvent<Problem & { element: Element }>).detail;
  shown.problems.push({ tagIndex: indexOf(element), attribute, message });
  clearTimeout(reportTimer);
  reportTimer = window.setTimeout(report);
});

stage.addEventListener('mc-edit', (event) => {
  const { attribute, value } = (event as CustomEvent<BarEdit>).detail;
  const tagIndex = indexOf(event.composedPath()[0] as Element);
  editCount++;
  send({ type: 'edit', version: shown.version, edit: { tagIndex, attribute, value } });
});

// A link to another page would take the preview away.
addEventListener('click', (event) => {
  if (event.composedPath().some((node) => node instanceof Element && node.matches('a[href]:not([href^="#"])')))
    event.preventDefault();
});

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  // Markup that crossed an edit on its way would undo it. Newer markup follows.
  if (source === parent && data.editCount === editCount) void show(data);
});

send({ type: 'started' });
