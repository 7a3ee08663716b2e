/** Workloads in which motion-clip is compared with itself, or with a page that does not have it. */
import '../dist/motion-clip.js';

const [feed, stage] = ['#feed', '#stage'].map((id) => document.querySelector(id));
const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const allReady = () => Promise.all([...stage.querySelectorAll('mc-clip, mc-trigger')].map(({ ready }) => ready));

let markup, clip;

/** Each element has an effect every 12 s, which takes it to a place that tells how many there have been. */
function expectAt(time, extra = 0) {
  const x = parseFloat(getComputedStyle(stage.querySelector('#e0')).translate) || 0;
  const expected = 2 * (Math.floor(time / 12_000) + Math.min((time % 12_000) / 3000, 1)) + extra;
  if (Math.abs(x - expected) > 0.05) throw new Error(`x is ${x} at ${time} ms, not ${expected}`);
}

window.bench = {
  prepareLong(effects) {
    const effect = (index) =>
      `<mc-effect selector="#e${index % 200}" at="${index * 60}" duration="3s" to="x: ${2 + 2 * Math.floor(index / 200)}; opacity: ${index % 400 < 200 ? 0.4 : 0.9}"></mc-effect>`;
    markup = `<mc-clip>${repeat(200, (index) => `<i id="e${index}"></i>`)}${repeat(effects, effect)}</mc-clip>`;
  },
  async buildLong() {
    stage.innerHTML = markup;
    await (clip = stage.firstChild).ready;
    await drawn();
  },
  async seekLong(count) {
    for (let step = 1; step <= count; step++) {
      clip.currentTime = ((step * 0.618) % 1) * clip.duration;
      await drawn();
    }
    expectAt(clip.currentTime);
  },
  async change(isWhole, extra) {
    clip.currentTime = 4000;
    clip.querySelector('mc-effect').to = `x: ${2 + extra}; opacity: 0.4`;
    if (isWhole) clip.seed = extra;
    await clip.ready;
    await drawn();
    expectAt(4000, extra);
  },

  async buildMany(isPlain) {
    const effect = '<mc-effect selector="i" to="x: 50; color: red; attr.data-n: 9" duration="2s"></mc-effect>';
    const clipOf = (index) =>
      `<mc-clip ${index % 3 === 2 ? 'autoplay loop' : ''}><i></i>${effect}<mc-trigger event="${index % 2 ? 'click' : 'view'}"></mc-trigger></mc-clip>`;
    const triggerOf = (index) =>
      `<mc-trigger event="${['view', 'hover', 'click', 'view'][index % 4]}" source=".kind-${index}"><mc-effect from="opacity: 0"></mc-effect></mc-trigger>`;
    stage.style.marginTop = '400vh';
    stage.innerHTML =
      repeat(200, isPlain ? () => '<div><i></i></div>' : clipOf) +
      repeat(20, (index) => `<p class="kind-${index}"></p>${isPlain ? '' : triggerOf(index)}`);
    await allReady();
    stage.querySelectorAll('mc-clip').forEach((one, index) => index % 3 === 1 && one.finish());
    await new Promise((resolve) => setTimeout(resolve, 500));
  },
  /** Counts the frames that script asks for from now on. */
  countFrames() {
    const ask = requestAnimationFrame;
    window.asked = 0;
    window.requestAnimationFrame = (callback) => (window.asked++, ask(callback));
  },
  framesAsked: () => window.asked,
  /** A live list elsewhere on the page. It throws if any clip compiled again. */
  async churn(frames) {
    const before = document.getAnimations();
    for (let frame = 0; frame < frames; frame++) {
      for (let row = 0; row < 10; row++)
        feed.append(
          Object.assign(document.createElement('p'), { className: 'row', textContent: `Row ${frame} ${row}` }),
        );
      while (feed.children.length > 30) feed.firstChild.remove();
      feed.firstChild.classList.add('old');
      await drawn();
    }
    if (document.getAnimations().some((animation, index) => animation !== before[index]))
      throw new Error('a clip compiled again');
  },
};
