// Shows the markup that the playground sends, at the time that the last was at, and answers with its problems.
const stage = document.querySelector('main');
const clips = () =>
  [...stage.querySelectorAll('mc-clip, mc-geom-board')].filter((clip) => !clip.parentElement.closest('mc-clip'));
const offsetOf = (element) => Number(element.dataset.offset);

let version;
let problems = [];
let timer;

/** Where each clip was. It outlasts markup that is broken for a moment. */
const states = [];
let isSettled = false;

const tell = () => parent.postMessage({ version, problems }, '*');

stage.addEventListener('mc-error', ({ detail: { element, attribute, message } }) => {
  problems.push({ offset: offsetOf(element), attribute, message });
  clearTimeout(timer);
  timer = setTimeout(tell);
});

stage.addEventListener('mc-edit', (event) =>
  parent.postMessage({ version, edit: { offset: offsetOf(event.composedPath()[0]), ...event.detail } }, '*'),
);

addEventListener('message', async ({ source, data }) => {
  if (source !== parent) return;
  for (const [index, clip] of isSettled ? clips().entries() : []) {
    const { currentTime, duration, paused } = clip;
    // A clip that is shorter for a moment has not really moved.
    if (duration && !(currentTime === duration && states[index]?.time > duration))
      states[index] = { time: currentTime === duration ? Infinity : currentTime, paused };
  }
  [version, problems, isSettled] = [data.version, [], false];
  stage.innerHTML = data.markup;
  const shown = clips();
  for (const clip of shown) clip.setAttribute('debug', 'edit');
  await Promise.all([...stage.querySelectorAll('mc-clip, mc-geom-board, mc-trigger')].map(({ ready }) => ready));
  if (version !== data.version) return;
  shown.forEach((clip, index) => {
    if (!states[index]) return;
    clip[states[index].paused ? 'pause' : 'play']();
    clip.currentTime = states[index].time;
  });
  isSettled = true;
  tell();
});

parent.postMessage({ started: true }, '*');
