/** Jobs that come in any size. Each is built, drawn and used once, and then checked. */
import '../dist/motion-clip.js';

const stage = document.querySelector('#stage');
const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const opacityOf = (element) => Number(getComputedStyle(element).opacity);
const WORDS = 'a timeline of tags seeks exactly and plays while scripts are busy elsewhere'.split(' ');

const cards = (count) => repeat(count, (index) => `<div class="card" id="e${index}"></div>`);
const lastCard = () => [...stage.querySelectorAll('.card')].at(-1);

const jobs = {
  lines: {
    markup: (count) => `<mc-clip><p>${repeat(count, (index) => `${WORDS[(index * 7) % WORDS.length]} `)}</p>
      <mc-effect selector="p" split="lines" from="opacity: 0; y: 20" delay="@stagger(0, 500)"></mc-effect></mc-clip>`,
    isRight(count) {
      const lines = [...stage.querySelectorAll('motion-line')];
      return lines.length > count / 40 && lines.every((line) => !opacityOf(line));
    },
  },
  triggers: {
    markup: (count) =>
      cards(count) +
      repeat(
        count,
        (index) =>
          `<mc-trigger event="view" source="#e${index}"><mc-effect from="opacity: 0; y: 20"></mc-effect></mc-trigger>`,
      ),
    // The cards that show at first would be a fixed cost, which would flatter the ratio.
    offset: '100vh',
    isRight: () => !opacityOf(lastCard()),
  },
  sources: {
    markup: (count) =>
      `${cards(count)}<mc-trigger event="scroll" source=".card"><mc-effect from="opacity: 0; y: 20"></mc-effect></mc-trigger>`,
    isRight: () => !opacityOf(lastCard()) && opacityOf(stage.querySelector('.card')) > 0.8,
  },
  chars: {
    markup: (count) => `<mc-clip><p>${repeat(count / 5, () => 'word ')}</p>
      <mc-effect selector="p" split="chars" from="opacity: 0; y: 20" delay="@stagger(0, 500)"></mc-effect></mc-clip>`,
    isRight: (count) =>
      stage.querySelectorAll('motion-char').length === 0.8 * count && !opacityOf(stage.querySelector('motion-char')),
  },
  open: {
    markup: (count) => `${repeat(count, () => '<details open><summary>Question</summary><p>Answer</p></details>')}
      <mc-trigger source="details" while="[open]"><mc-effect selector=":triggeringElement p" to="x: 9"></mc-effect></mc-trigger>`,
    isRight: () => getComputedStyle([...stage.querySelectorAll('p')].at(-1)).translate === '9px',
  },
  marquees: {
    markup: (
      count,
    ) => `<mc-clip>${repeat(count, () => '<div style="width: 300px"><b>One</b><b>Two</b><b>Three</b></div>')}
      <mc-effect selector="div" preset="marquee"></mc-effect></mc-clip>`,
    isRight: (count) => stage.querySelectorAll('b').length > 6 * count,
  },
  rules: {
    markup: (
      count,
    ) => `${cards(count)}<mc-trigger event="go" fire="open"></mc-trigger><mc-sheet><script type="text/mss">
      ${repeat(count, (index) => `#e${index}:open { duration: 60000; translateX: ${100 + index}px; }\n`)}</script></mc-sheet>`,
    use: () => document.dispatchEvent(new CustomEvent('go')),
    isRight: (count) => document.getAnimations().length === count,
  },
  rows: {
    markup: (count) => `<mc-clip params='{"rows": [${Array.from({ length: count }, (_, index) => index)}]}'>
      <template><p mc-for="i, row" mc-of="params.rows" style="width: {{ 100 + row % 50 }}px">Row {{ row + 1 }}</p></template>
      <mc-effect selector="p" from="opacity: 0" delay="@stagger(0, 500)"></mc-effect></mc-clip>`,
    isRight(count) {
      const last = [...stage.firstChild.shadowRoot.querySelectorAll('*'), ...stage.querySelectorAll('*')]
        .flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll('p') ?? [])])
        .at(-1);
      return last.textContent === `Row ${count}` && !opacityOf(last);
    },
  },
};

window.bench = {
  async build(name, count) {
    const { markup, offset = '', use } = jobs[name];
    stage.style.marginTop = offset;
    stage.innerHTML = markup(count);
    await Promise.all([...stage.children].map(({ ready }) => ready));
    await drawn();
    use?.();
    await drawn();
    await drawn();
  },
  check(name, count) {
    if (!jobs[name].isRight(count)) throw new Error(`${count} ${name} are not shown as they should be`);
  },
  async clear() {
    stage.replaceChildren();
    await drawn();
    await drawn();
  },
};
