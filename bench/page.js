import { contenders } from './contenders.js';
import { expectedValues, plans } from './plans.js';

const stage = document.querySelector('#stage');
let contender, library, plan, controls, startedAt;

const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** What an element shows, whether it is moved by `transform` or by the separate properties. */
function shownValues(element) {
  const style = getComputedStyle(element);
  const [x = 0, y = 0] = style.translate.split(' ').map((part) => parseFloat(part) || 0);
  const matrix = new DOMMatrix()
    .translate(x, y)
    .rotate(parseFloat(style.rotate) || 0)
    .multiply(new DOMMatrix(style.transform));
  const rotate = (Math.atan2(matrix.b + 1e-6, matrix.a) * 180) / Math.PI;
  return {
    x: matrix.e,
    y: matrix.f,
    rotate,
    opacity: +style.opacity,
    width: parseFloat(style.width),
    backgroundColor: parseFloat(style.backgroundColor.slice(4)),
  };
}

/** Throws unless a sample of the elements shows the plan as it is at some time within `slack` of `time`. */
function check(time, slack = 0) {
  const last = stage.children.length - 1;
  for (let index = 0; index <= last; index += 37) {
    const shown = shownValues(stage.children[index]);
    const near = Array.from({ length: 41 }, (_, step) => step / 20 - 1).map((part) =>
      expectedValues(plan, index / last, time + part * slack),
    );
    for (const name in near[0]) {
      const allowed = near.map((values) => values[name]);
      // These two blend the squares of a colour's channels.
      if (name === 'backgroundColor' && [contenders['anime.js'], contenders.Motion].includes(contender))
        allowed.forEach((red, step) => (allowed[step] = Math.sqrt(250 * red)));
      const tolerance = name === 'opacity' ? 0.01 : name === 'width' ? 0.1 : 2;
      if (!(shown[name] > Math.min(...allowed) - tolerance && shown[name] < Math.max(...allowed) + tolerance)) {
        throw new Error(`element ${index} has ${name} ${shown[name]} at ${time} ms, not ${allowed[20]}`);
      }
    }
  }
}

/** The steps that the runner measures between. */
window.bench = {
  async prepare(name, planName) {
    [contender, plan] = [contenders[name], plans[planName]];
    stage.innerHTML = '<i></i>'.repeat(plan.count ?? 1000);
    library = await contender.load();
    await drawn();
  },
  async build() {
    controls = await contender.build(stage, plan, library);
  },
  /** One step, so that no contender is made to draw a frame at time 0 first. */
  async buildAt(time) {
    await this.build();
    await this.seek(time);
  },
  async seek(time) {
    controls.seek(time);
    await drawn();
  },
  async play() {
    controls.play();
    await drawn();
    startedAt = performance.now();
  },
  check,
  async checkPlaying() {
    await drawn();
    check(performance.now() - startedAt, 400);
  },
};
