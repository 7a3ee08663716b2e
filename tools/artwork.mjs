// Draws the image sequence and the Lottie file of the demos and the tests.
import { mkdirSync, writeFileSync } from 'node:fs';

const { PI, cos, sin, min, max } = Math;
const short = (number) => +number.toFixed(1);
const FRAMES = 48;

/** A round speaker that turns half round, while it comes apart to show its light. */
function speaker(part) {
  const turn = PI * (part * 1.5 - 0.15);
  const open = (1 - cos(PI * min(max((part - 0.3) / 0.6, 0), 1))) / 2;
  const [radius, squash] = [128, 0.3];
  const around = (angle, y) => [short(300 + radius * sin(angle)), short(y + radius * squash * cos(angle))];
  const disc = (y, size, more) =>
    `<ellipse cx="300" cy="${short(y)}" rx="${size}" ry="${short(size * squash)}" ${more}/>`;
  const drum = (top, bottom, fill) =>
    `<path d="M172 ${short(top)}V${short(bottom)}a128 38.4 0 0 0 256 0V${short(top)}z" fill="url(#${fill})"/>`;
  const ribs = (top, bottom) =>
    Array.from({ length: 56 }, (_, rib) => turn + (rib * 2 * PI) / 56)
      .filter((angle) => cos(angle) > 0.05)
      .map((angle) => `M${around(angle, top).join(' ')}v${short(bottom - top)}`)
      .join('');
  const [lid, upper, lower] = [178 - 78 * open, 196 - 34 * open, 330 + 30 * open];
  const [x, y] = around(turn, lower + 56);
  const badge =
    cos(turn) > 0
      ? `<ellipse cx="${x}" cy="${y}" rx="${short(20 * cos(turn))}" ry="20" fill="#1b0f3b" stroke="#ffd9b0" stroke-width="3"/>`
      : '';
  const body = (top, bottom) =>
    `${drum(top, bottom, 'a')}<path d="${ribs(top + 8, bottom - 8)}" stroke="#3a0a2e" stroke-opacity=".38" stroke-width="3" stroke-linecap="round"/>`;
  const core = (level) =>
    disc(level, 128, 'fill="#2a0d35"') + disc(level, 96, `fill="url(#c)" opacity="${short(open)}"`);
  const [knobX, knobY] = [300 + 62 * sin(turn), lid + 62 * squash * cos(turn)].map(short);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="600" viewBox="0 0 600 600">
<linearGradient id="a"><stop stop-color="#7a1150"/><stop offset=".28" stop-color="#ff8a6b"/><stop offset=".55" stop-color="#f7256f"/><stop offset="1" stop-color="#4a0a52"/></linearGradient>
<linearGradient id="b"><stop stop-color="#6d4a4a"/><stop offset=".3" stop-color="#fff1dc"/><stop offset="1" stop-color="#5a3550"/></linearGradient>
<radialGradient id="c"><stop stop-color="#fff"/><stop offset=".4" stop-color="#7df0ff"/><stop offset="1" stop-color="#4361ee" stop-opacity="0"/></radialGradient>
<radialGradient id="d"><stop stop-color="#f72585" stop-opacity=".55"/><stop offset="1" stop-color="#f72585" stop-opacity="0"/></radialGradient>
${disc(lower + 140, 250, 'fill="url(#d)"')}${drum(lower + 108, lower + 122, 'b')}${body(lower, lower + 110)}${badge}${core(lower)}
${disc((upper + 134 + lower) / 2, short(128 + 110 * open), `fill="none" stroke="#7df0ff" stroke-width="2" opacity="${short(open * 0.8)}"`)}
${body(upper, upper + 134)}${core(upper)}${drum(lid, lid + 18, 'b')}${disc(lid, 128, 'fill="#fbe3c8"')}${disc(lid, 112, 'fill="#1b0f3b"')}
${disc(lid, 84, 'fill="none" stroke="#7df0ff" stroke-width="3"')}<ellipse cx="${knobX}" cy="${knobY}" rx="10" ry="3.5" fill="#fff"/>
</svg>
`;
}

mkdirSync('demo/pictures', { recursive: true });
for (let frame = 0; frame < FRAMES; frame++)
  writeFileSync(`demo/pictures/speaker-${`${frame + 1}`.padStart(2, '0')}.svg`, speaker(frame / (FRAMES - 1)));

const still = (k) => ({ a: 0, k });
const moving = (...stops) => ({
  a: 1,
  k: stops.map(([t, s]) => ({ t, s: [s].flat(), o: { x: 0.3, y: 0 }, i: { x: 0.3, y: 1 } })),
});
const colour = (hex) => still([...hex.match(/../g).map((part) => +(parseInt(part, 16) / 255).toFixed(3)), 1]);
const layer = (shapes, ks = {}) => ({
  ty: 4,
  ip: 0,
  op: 90,
  st: 0,
  sr: 1,
  ks: { o: still(100), r: still(0), p: still([100, 100, 0]), a: still([0, 0, 0]), s: still([100, 100, 100]), ...ks },
  shapes,
});

/** Five bars rise like a level meter, and then dance inside a ring. */
const bars = ['4cc9f0', '4361ee', '7209b7', 'f72585', 'ff8a6b'].map((hex, index) => {
  const heights = [
    [36, 70, 28],
    [72, 34, 84],
    [104, 60, 44],
    [64, 96, 76],
    [40, 26, 58],
  ][index];
  const stops = [
    [index * 3, 14],
    [18 + index * 3, heights[0]],
    [30, heights[0]],
    [50, heights[1]],
    [70, heights[2]],
    [90, heights[0]],
  ];
  const size = moving(...stops.filter(([t], at) => t !== stops[at - 1]?.[0]).map(([t, height]) => [t, [14, height]]));
  return layer([
    { ty: 'rc', p: still([(index - 2) * 24, 0]), s: size, r: still(7) },
    { ty: 'fl', c: colour(hex), o: still(100) },
  ]);
});
const ring = layer([
  { ty: 'el', p: still([0, 0]), s: still([184, 184]) },
  { ty: 'tm', s: still(0), e: moving([0, 1], [30, 100]), o: still(0), m: 1 },
  { ty: 'st', c: colour('f72585'), o: still(100), w: still(6), lc: 2 },
]);
const markers = [
  { cm: 'arrive', tm: 0, dr: 30 },
  { cm: 'dance', tm: 30, dr: 60 },
];
writeFileSync(
  'demo/pictures/sound.json',
  `${JSON.stringify({ v: '5.7.0', fr: 30, ip: 0, op: 90, w: 200, h: 200, layers: [...bars, ring], markers })}\n`,
);
