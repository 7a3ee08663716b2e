// One use of each row of the table of features. The tests of guards and of combinations walk these, and fail for a row that has none.

/** What a sample acts on, unless it brings a `scene` of its own. It has the class `it`. */
export const TEXT =
  '<b style="display: inline-block">12 red apples</b><i style="display: inline-block; margin-left: 20px">and pears</i>';

const DRAWING = '<svg width="90" height="40"><path d="M0 0H40V30Z" stroke="red"/><circle r="9"/></svg>';

const effect = (attributes, selector) =>
  `<mc-effect ${selector ? `selector="${selector}"` : ''} ${attributes}></mc-effect>`;

/** A clip whose scene is the element. */
const clip =
  (attributes, selector = ':scope', own = '') =>
  (it) =>
    `<mc-clip scope="${it}" autoplay ${own}>${effect(`duration="60" ${attributes}`, selector)}</mc-clip>`;

const reaction = (cause, attributes) => (it) =>
  `<mc-trigger source="${it}" ${cause}>${effect(`duration="60" ${attributes}`)}</mc-trigger>`;

const board = (inside) => () =>
  `<mc-geom-board width="120"><mc-shape name="A" type="point" args="1, 1"></mc-shape>${inside}</mc-geom-board>`;

const shape = (attributes) => `<mc-shape ${attributes}></mc-shape>`;

const STILL = effect('to="x: 9"', 'p');

/** `tags(selector)` is the markup. One that is `alone` shows only its own content, and has no way to name any other. */
export const SAMPLES = {
  presets: { tags: reaction('event="view"', 'preset="slide-in"') },
  enter: {
    alone: true,
    tags: () =>
      '<link rel="stylesheet" href="/dist/motion-clip.css"><p data-mc-enter="slide-in" style="--mc-duration: 60ms">Text</p>',
  },
  'entrance checks': { alone: true, tags: () => '<p data-mc-enter="misspelt">Text</p>' },
  motion: { tags: clip('preset="move-to" options="target: i"', 'b') },
  swap: { tags: clip('preset="swap"', 'b, i') },
  'CSS keyframes': {
    tags: (it) => `<style>@keyframes dim { to { opacity: 0.8 } }</style>${clip('keyframes="dim"')(it)}`,
  },
  reactions: { tags: reaction('event="hover"', 'to="y: -8; translateX: 4; opacity: 0.9"') },
  scroll: { tags: reaction('event="scroll"', 'from="y: 20; scaleX: 0.9" to="y: -20"') },
  while: {
    tags: (it) =>
      reaction('while=":not([hidden])"', 'from="opacity: 0"')(it) +
      reaction('while=":@scrolled"', 'to="scale: 0.9"')(it) +
      reaction('while=".on, :state(on)"', 'to="y: 5; opacity: 0.8"')(it),
  },
  drive: {
    tags: (it) =>
      reaction('drive="pointer-x"', 'from="rotateY: -9" to="rotateY: 9"')(it) +
      `<mc-clip><p>Text</p>${STILL}<mc-trigger source="${it}" drive="drag-x"></mc-trigger></mc-clip>`,
  },
  keys: { tags: reaction('event="keydown pointerover" keys="k"', 'from="opacity: 0.5"') },
  layout: {
    tags: (it) => `<mc-layout scope="${it}" duration="60" resize enter="fade-in" exit="fade-out"></mc-layout>`,
  },
  marquee: { tags: (it) => clip('preset="marquee"')(it).replace('autoplay', '') },
  'grid stagger': { tags: clip('from="opacity: 0" delay="@stagger(0, 9, center, linear, grid)"', 'b, i') },
  typing: { tags: clip('preset="type" options="text: Some more words than it had"', 'i') },
  text: { tags: reaction('event="view"', 'split="chars" from="opacity: 0"') },
  steps: { tags: (it) => `<mc-clip scope="${it}"><mc-step>${effect('from="x: 9"', 'b')}</mc-step></mc-clip>` },
  dots: {
    tags: (it) =>
      `<mc-clip><p>Text</p><mc-step>${STILL}</mc-step><mc-trigger event="click" source="${it} > *" action="turn-to"></mc-trigger></mc-clip>` +
      `<mc-clip scope="${it}" autoplay><mc-step selector="b, i" at="prev-match.end" delay="30" duration="30" auto-next>${effect('from="opacity: 0.5"')}</mc-step>
      <mc-trigger event="click" source="b, i" action="turn-to"></mc-trigger></mc-clip>`,
  },
  story: {
    tags: (it) =>
      `<mc-clip><p>Text</p><mc-step duration="60">${STILL}</mc-step><mc-trigger event="view" source="${it} > *" limit="infinite" action="turn-to"></mc-trigger></mc-clip>`,
  },
  svg: { scene: DRAWING, tags: clip('from="draw: 0"', 'path') },
  morph: { scene: DRAWING, tags: clip('to="morph: circle"', 'path') },
  media: { scene: '<video src="/demo/dawn.webm" muted></video>', tags: clip('to="volume: 0.5"', 'video') },
  lottie: { tags: clip('preset="lottie" options="src: /demo/pictures/sound.json"') },
  'lottie-web': {
    loadsOnHover: true,
    tags: reaction('event="hover"', 'preset="lottie" options="src: /demo/pictures/sound.json; marker: dance"'),
  },
  'image sequences': {
    scene: '<img src="/demo/pictures/speaker-01.svg" width="40" height="40" alt="">',
    tags: clip('preset="frames" options="count: 3"', 'img'),
  },
  connectors: {
    scene: `${TEXT}<mc-connector from=".it b" to=".it i"></mc-connector>`,
    tags: clip('preset="trace-in"', 'mc-connector'),
  },
  geometry: { alone: true, tags: board(effect('to="translate: 1 1"', '!#A')) },
  'live values': { alone: true, tags: board(shape('type="text" args="0, 0, @expression(A.x)"')) },
  formulas: { alone: true, tags: board(shape('type="formula" args="0, 0, x^2"')) },
  'graph morphs': {
    alone: true,
    tags: board(shape('name="f" type="functiongraph" args="x"') + effect('to="morph: x^2"', '!#f')),
  },
  'board view': { alone: true, tags: board(effect('to="bounding-box: -2 2 2 -2"', ':scope')) },
  'board handles': { alone: true, tags: board(shape('type="slider" args="0 3, 3 3, 0 1 2"')) },
  'board swaps': {
    alone: true,
    tags: board(shape('name="B" type="point" args="2, 2"') + effect('preset="swap"', '!#A, !#B')),
  },
  sheets: {
    tags: (it) =>
      `<mc-sheet><script type="text/mss">${it}:begin { duration: 60; paddingLeft: 9px }</script></mc-sheet><mc-trigger event="load" fire="begin"></mc-trigger>`,
  },
  plugins: { tags: clip('type="sample.Level" to="level: 1"') },
  webimator: { tags: clip('preset="~wipe"') },
  waypoints: { tags: reaction('event="hover"', 'to="x: [+=0, +=9, +=4]; opacity: [1, 0.5, 0.9]"') },
  'pseudo-elements': {
    tags: (it) => `<style>${it} b::after { content: "!" }</style>${clip('to="opacity: 0.5"', 'b::after')(it)}`,
  },
  frame: { alone: true, tags: () => `<mc-clip width="99" height="20"><p>Text</p>${STILL}</mc-clip>` },
  stage: { alone: true, tags: () => `<mc-clip><template><p>Text</p></template>${STILL}</mc-clip>` },
  'clip files': { alone: true, tags: () => '<mc-clip src="/test/data/card.html"></mc-clip>' },
  expressions: { tags: clip('to="x: @expression(index)"', 'b, i') },
  mathjs: { tags: clip('to="x: @expression(3 + index)"') },
  'rare functions': { tags: clip('to="x: @expression(gamma(3))"') },
  edits: { tags: clip('from="opacity: 0.5"', '*') },
  seeking: { tags: clip('from="opacity: 0.5"') },
  diagnostics: { tags: clip('to="x: 9" misspelt') },
  player: {
    scene: `<mc-clip id="own"><p>Text</p>${STILL}</mc-clip>`,
    tags: () =>
      '<mc-player for="own"></mc-player><mc-trigger event="load" for="own" action="seek" value="50%"></mc-trigger>',
  },
  inspector: { tags: clip('to="x: 9"', ':scope', 'debug') },
};
