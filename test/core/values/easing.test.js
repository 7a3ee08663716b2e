import { at, expect, expectOver, oneBox } from '../../support/page.js';

const { PI, sin, cos, sqrt } = Math;

function bounceOut(x) {
  const arcs = [
    [1, 0, 0],
    [2, 1.5, 0.75],
    [2.5, 2.25, 0.9375],
    [3, 2.625, 0.984375],
  ];
  const [, middle, floor] = arcs.find(([end]) => x < end / 2.75);
  return 7.5625 * (x - middle / 2.75) ** 2 + floor;
}

const elasticOut = (period) => (x) =>
  x === 1 ? 1 : 2 ** (-10 * x) * sin(((10 * x - period / 4) * 2 * PI) / period) + 1;
const backOut = (s) => (x) => 1 + (s + 1) * (x - 1) ** 3 + s * (x - 1) ** 2;
const powerOut = (power) => (x) => 1 - (1 - x) ** power;

/** The ease-out curves, and those that the in-out forms are built from where they differ. */
const outs = {
  Quad: [powerOut(2)],
  Cubic: [powerOut(3)],
  Quart: [powerOut(4)],
  Quint: [powerOut(5)],
  Sine: [(x) => sin((x * PI) / 2)],
  Expo: [(x) => (x === 1 ? 1 : 1 - 2 ** (-10 * x))],
  Circ: [(x) => sqrt(1 - (x - 1) ** 2)],
  Elastic: [elasticOut(3), elasticOut(4.5)],
  Back: [backOut(1.70158), backOut(2.5949095)],
  Bounce: [bounceOut],
};

const formulas = { linear: (x) => x, swing: (x) => 0.5 - cos(x * PI) / 2 };
for (const [family, [out, half = out]] of Object.entries(outs)) {
  formulas[`easeOut${family}`] = out;
  formulas[`easeIn${family}`] = (x) => 1 - out(1 - x);
  formulas[`easeInOut${family}`] = (x) => (x < 0.5 ? (1 - half(1 - 2 * x)) / 2 : (1 + half(2 * x - 1)) / 2);
}

function native(easing) {
  const animation = new Animation(new KeyframeEffect(null, null, { duration: 1000, easing, fill: 'both' }));
  return (x) => {
    animation.currentTime = x * 1000;
    return animation.effect.getComputedTiming().progress;
  };
}

const curve = (easing) => oneBox(`from="x: 0" to="x: 1000" duration="1000" delay="100" hiatus="50" easing="${easing}"`);

async function expectCurve(easing, formula) {
  const clip = await curve(easing);
  for (const time of [0.1, ...Array.from({ length: 270 }, (_, step) => 1 + step * 3.7), 999.9, 1000]) {
    const x = parseFloat(at(clip, 100 + time, 'translate').replace('none', '0'));
    expect(x, `at ${time}`).to.be.closeTo(1000 * formula(time / 1000), 1);
  }
}

describe('easings', () => {
  for (const [name, formula] of Object.entries(formulas))
    it(`${name} is within 0.1% of its formula`, () => expectCurve(name, formula));

  for (const easing of [
    'ease',
    'ease-in-out',
    'cubic-bezier(0.3, -0.6, 0.2, 1.8)',
    'linear(0, 1 40%, 0.5 40%, 1)',
    'linear(0, 0 48%, 1 50%, 0 52%, 0)',
    'linear(0.2 -20%, 0.6 10% 30%, 1e-7, 1 140%)',
    'steps(7)',
    'steps(3, jump-both)',
    'step-start',
  ]) {
    it(`${easing} is within 0.1% of the browser's`, () => expectCurve(easing, native(easing)));
  }

  it('reads four numbers as a Bézier curve', () =>
    expectCurve('[0.1, 0.7, 1, 0.1]', native('cubic-bezier(0.1, 0.7, 1, 0.1)')));

  it('reads names in any case, with or without hyphens', async () => {
    for (const name of ['ease-in-quad', 'EASEINQUAD']) expectOver(await curve(name), 'translate', { 600: 250 });
    await expectCurve('easeInOut', native('ease-in-out'));
  });

  it('takes a step exactly on its time, and none in the delay', async () => {
    expectOver(await curve('steps(4, start)'), 'translate', { 99: 0, 100: 250, 349: 250, 350: 500 });
  });

  it('overshoots as far as a spring would, and settles', async () => {
    const highest = async (easing) => {
      const clip = await curve(easing);
      expectOver(clip, 'translate', { 100: 0, 1095: 1000, 1100: 1000 }, '.box', 1.5);
      return Math.max(...Array.from({ length: 500 }, (_, step) => parseFloat(at(clip, 100 + 2 * step, 'translate'))));
    };
    // The damping ratio is 0.5, then 1, then 2.
    expect(await highest('spring(100, 10, 1)')).to.be.closeTo(1000 * (1 + Math.exp(-PI / sqrt(3))), 1);
    expect(await highest('spring(100, 20, 1)')).to.be.at.most(1000);
    expect(await highest('spring(100, 40)')).to.be.at.most(1000);
  });
});
