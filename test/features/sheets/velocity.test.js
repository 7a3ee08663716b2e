import { MotorCortex } from '../../../dist/script.js';
import { expect, expectMatrix, expectNear, file, messages, page, style } from '../../support/page.js';

describe("Velocity's vocabulary in sheets", () => {
  let motor;
  beforeEach(() => (motor = new MotorCortex()));
  afterEach(() => motor.unload());

  /** Fires `go` on a box with this style. It is awaited to its end only if it takes no time. */
  async function go(declarations, css = '') {
    const root = await page(`<p style="position: absolute; width: 50px; height: 20px; ${css}"></p>`);
    await motor.loadMSS(file(`p:go { duration: 0; ${declarations} }`));
    const done = motor.trigger('go');
    if (!declarations.includes('duration')) await done;
    expect(messages(motor)).to.eql([]);
    return root.querySelector('p');
  }

  /** A property at some parts of the one animation that is running. */
  function sample(box, property, ...parts) {
    const animations = box.getAnimations();
    return parts.map((part) => {
      for (const animation of animations) animation.currentTime = part * animation.effect.getTiming().duration;
      return style(box, property);
    });
  }

  for (const [declarations, css, property, value] of [
    ['width: *=2; complete { width: /=4 }', '', 'width', '25px'],
    ['margin: *=2', 'margin: 1px 3px', 'margin', '2px 6px'],
    ['opacity: /=2', 'opacity: 0.5', 'opacity', '0.25'],
    ['translateX: 10px; complete { translateX: *=3; scale: *=2 }', '', 'transform', 'matrix(2, 0, 0, 2, 30, 0)'],
    ['colorRed: *=0.5', 'color: rgb(200, 1, 2)', 'color', 'rgb(100, 1, 2)'],
    ['transformOriginX: 10px; transformOriginY: +=5', '', 'transform-origin', '10px 15px'],
    ['transformOriginZ: 4px', '', 'transform-origin', '25px 10px 4px'],
    ['clipTop: 5; clipRight: /=2', '', 'clip', 'rect(5px, 25px, 20px, 0px)'],
    ['blur: 3; complete { blur: *=2 }', 'filter: invert(1)', 'filter', 'invert(1) blur(6px)'],
  ])
    it(`${declarations} ends at ${value}`, async () =>
      expect(style(await go(declarations, css), property)).to.equal(value));

  it('turns in perspective from the first frame, and can drop the perspective', async () => {
    const box = await go('duration: 9000; easing: linear; transformPerspective: 500; rotateY: 180deg');
    expectMatrix(sample(box, 'transform', 0.25)[0], 'perspective(500px) rotateY(45deg)');
    motor.unload();
    const flat = await go('transformPerspective: 0', 'transform: perspective(90px) rotateY(45deg)');
    expectMatrix(style(flat, 'transform'), 'rotateY(45deg)');
  });

  it('moves a clipped edge from the edge of the box', async () => {
    expect(sample(await go('duration: 9000; easing: linear; clipLeft: 40px'), 'clip', 0.5)).to.eql([
      'rect(0px, 50px, 20px, 20px)',
    ]);
  });

  it('takes slow, normal and fast as durations', async () => {
    const lengths = [];
    for (const speed of ['slow', 'normal', 'fast']) {
      lengths.push((await go(`duration: ${speed}; width: 0`)).getAnimations()[0].effect.getTiming().duration);
      motor.unload();
    }
    expect(lengths).to.eql([600, 400, 200]);
  });

  it('eases by the nearest of some steps, or by a spring', async () => {
    expectNear(
      sample(await go('duration: 9000; easing: [4]; width: 450px'), 'width', 0.1, 0.2, 0.4, 0.9),
      [50, 150, 250, 450],
    );
    motor.unload();
    const widths = sample(
      await go('duration: 9000; easing: [250, 5]; width: 150px'),
      'width',
      0.03,
      0.06,
      0.09,
      0.999,
    ).map(parseFloat);
    expect(Math.max(...widths)).to.be.above(190);
    expectNear([widths[3]], [150], 0.5);
  });

  it('reports a factor or a count of steps that is none', async () => {
    await motor.loadMSS(file('p:go { width: /=0; height: *=2px; easing: [0] }'));
    expect(messages(motor).map((message) => /cannot scale|number of steps/.exec(message)?.[0])).to.eql([
      'cannot scale',
      'cannot scale',
      'number of steps',
    ]);
  });

  it('takes a collection as the target of a trigger', async () => {
    const root = await page('<p></p><p class="home"></p><p class="home"></p>');
    await motor.loadMSS(
      file(
        'p:triggeringElement:pick { duration: 0; width: @params.width } p:not(triggeringElement):pick { duration: 0; width: 1px }',
      ),
    );
    const homes = root.getElementsByClassName('home');
    for (const [width, target] of [homes, [...homes], { length: 2, 0: homes[0], 1: homes[1] }].entries()) {
      await motor.trigger('pick', { target }, { width: width + 5 });
      expectNear(
        [...root.querySelectorAll('p')].map((item) => style(item, 'width')),
        [1, width + 5, width + 5],
      );
    }
  });
});
