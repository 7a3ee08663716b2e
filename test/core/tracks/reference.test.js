// The values in the data file were measured from MotorCortex 9.23.8 in Chromium 156.
import { expect, expectNear, mount, style } from '../../support/page.js';

const cases = await (await fetch('/test/data/motorcortex.json')).json();

function read(element, property) {
  const [name, part] = property.split('.');
  if (name === 'transform') return new DOMMatrix(style(element, name))[part];
  const value = getComputedStyle(element)[name];
  return part ? (value.match(/[\d.]+/g)['rgba'.indexOf(part)] ?? 1) : value;
}

function markup({ at, animatedAttrs, initialValues, duration, delay, repeats, hiatus, easing }) {
  const from = initialValues ? `from='${JSON.stringify(initialValues)}'` : '';
  return `<mc-effect selector=".box" at="${at}" ${from} to='${JSON.stringify(animatedAttrs)}' duration="${duration}"
    delay="${delay}" repeats="${repeats}" hiatus="${hiatus}" easing="${easing}"></mc-effect>`;
}

describe('values measured from MotorCortex', () => {
  for (const { name, count, effects, samples, clipDuration, initParams = {}, dataAttrs = {} } of cases) {
    it(name, async () => {
      const box = (_, index) =>
        `<div class="box" ${Object.entries(dataAttrs)
          .map(([key, values]) => `${key}="${values[index]}"`)
          .join(' ')}></div>`;
      const scene = Array.from({ length: count }, box).join('');
      const clip = await mount(
        `<mc-clip params='${JSON.stringify(initParams)}'>${scene}${effects.map(markup).join('')}</mc-clip>`,
      );
      expect(clip.duration).to.be.closeTo(clipDuration, 1e-6);
      const tolerance = 0.0015 * Math.max(...samples.flatMap(({ values }) => values.map(Math.abs)));
      const [{ repeats, delay, duration, hiatus }] = effects;

      for (const { time, property, values } of [...samples, ...samples.toReversed()]) {
        // At the seam of two repeats either side is right. The measurement has the earlier one.
        const isSeam = repeats > 1 && time < clipDuration && time > 0 && time % (delay + duration + hiatus) === 0;
        clip.currentTime = isSeam ? time - 0.01 : time;
        const actual = [...clip.querySelectorAll('.box')].map((box) => read(box, property));
        expectNear(actual, values, tolerance, `${property} at ${time}`);
      }
    });
  }
});
