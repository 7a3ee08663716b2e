/** Markup that uses every tag and every lazy feature, with no inline style or script outside a template. */
export const EVERYTHING = `
<mc-clip autoplay loop controls debug params="n: 3" width="400">
  <h1>Title <a href="#">link</a></h1><p id="a">One 12</p><p id="b" hidden>Two</p><h2>40</h2><video src="/demo/dawn.webm" muted></video>
  <svg><path d="M0 0H9V9Z" stroke="red"/><circle r="5"/></svg>
  <mc-connector from="#a" to="h1" markers="both" label="x"></mc-connector>
  <mc-step>
    <mc-group>
      <mc-effect selector="h1" split="lines" options="mask: true" from="y: @expression(gamma(params.n)); scaleX: 0; --a: 1" add-class="on"></mc-effect>
      <mc-effect selector="#a" preset="type" options="caret: true"></mc-effect><mc-effect selector="h2" preset="count"></mc-effect>
      <mc-effect selector="#b" preset="fly-in"></mc-effect><mc-effect selector="h2" preset="move-to" options="target: #a"></mc-effect>
      <mc-effect selector="path" from="draw: 0" to="morph: circle" easing="spring()"></mc-effect><mc-effect selector="circle" preset="follow-path" options="path: path" to="attr.r: 9"></mc-effect>
      <mc-effect selector="video" preset="media"></mc-effect><mc-effect selector="mc-connector" preset="trace-in"></mc-effect>
    </mc-group>
    <mc-sequence><mc-cue fire="go"></mc-cue><mc-wait event="click" timeout="60s"></mc-wait></mc-sequence>
  </mc-step>
  <mc-trigger event="view hover leave keydown" keys="a" source="p"><mc-effect from="opacity: 0"></mc-effect></mc-trigger>
  <mc-sheet><script type="text/mss">h2:go { colorRed: 200 }</script></mc-sheet>
</mc-clip>
<mc-clip id="t" params="c: red"><template><style>p { color: {{ params.c }} }</style><p mc-for="i" mc-of="2">{{ i + 1 }}</p></template>
  <mc-effect selector="p" from="opacity: 0"></mc-effect><mc-trigger event="scroll"></mc-trigger></mc-clip>
<mc-player for="t"></mc-player>
<mc-layout enter="fade-in" exit="fade-out"><details open><summary>More</summary>Text</details><input type="checkbox" aria-label="On" checked></mc-layout>
<mc-trigger source="input" while=":checked"><mc-effect to="x: 2"></mc-effect></mc-trigger>
<mc-clip autoplay media="all"><ul><li>One</li><li>Two</li></ul><q>Three</q><mc-effect selector="ul" preset="marquee"></mc-effect>
  <mc-effect selector="q::after" to="opacity: 0.5" delay="@stagger(0, 9, center, linear, grid)"></mc-effect><mc-effect selector="q" preset="~wipe"></mc-effect>
  <mc-trigger drive="drag-x" snap="2"></mc-trigger></mc-clip>
<mc-clip src="/test/data/card.html"></mc-clip>
<mc-geom-board axis grid><mc-shape name="A" type="point" args="1, 1"></mc-shape><mc-shape name="k" type="slider" args="0 3, 3 3, 0 1 2"></mc-shape>
  <mc-shape name="f" type="functiongraph" args="k * x"></mc-shape><mc-shape name="T" type="text" args="0, 0, Hi @expression(A.x)"></mc-shape>
  <mc-shape type="formula" args="0, 2, \\pmb{x} = \\sideset{_a}{}\\sum \\frac{@expression(k)}{2}"></mc-shape><mc-effect selector="!#f" to="morph: x^2"></mc-effect>
  <mc-effect selector=":scope" to="bounding-box: -2 2 2 -2"></mc-effect><mc-effect selector="!#A, !#T" preset="swap"></mc-effect><mc-effect selector="!#A" to="translate: 1 1; fillColor: red"></mc-effect></mc-geom-board>`;
