import { gsap } from 'gsap';
import {
  allAt,
  at,
  boxes,
  effect,
  expect,
  expectNear,
  expectOver,
  faulty,
  messages,
  mount,
  page,
  style,
} from '../../support/page.js';

const clipOf = (attributes, scene = boxes()) =>
  mount(`<mc-clip>${scene}${effect(`duration="1000" ${attributes}`)}</mc-clip>`);

describe('waypoints', () => {
  it('are reached evenly, each list by itself, beside plain values', async () => {
    const clip = await clipOf('to="width: [0, 200, 50]; height: [10, 40, 40, 10, 0]; opacity: 0"');
    expectOver(clip, 'width', { 750: 125, 0: 0, 250: 100, 500: 200, 1000: 50 });
    expectOver(clip, 'height', { 125: 25, 500: 40, 875: 5 });
    expectOver(clip, 'opacity', { 500: 0.5 });
  });

  it('keep to their times, with the easing on each leg', async () => {
    const clip = await clipOf('to="width: [0, 200, 100]" times="0, 20%, 1" easing="easeInQuad"');
    expectOver(clip, 'width', { 100: 50, 200: 200, 600: 175 }, '.box', 0.2);
  });

  it('count += from the value before the effect, repeat, and leave nothing when they end there', async () => {
    const clip = await clipOf('to="height: [+=0, +=20, +=40, +=0]" repeats="2"');
    expectOver(clip, 'height', { 500: 40, 1500: 40, 2000: 10 });
    clip.finish();
    expect(clip.getAnimations({ subtree: true })).to.eql([]);
  });

  it('take colours, custom properties, dynamic values and objects', async () => {
    const clip = await clipOf(
      'to="color: [red, rgb(0, 0, 255), red]; --n: [0, 8, 0]; width: [0, @stagger(10, 30), 0]"',
      boxes(2),
    );
    expect([at(clip, 500, 'color'), at(clip, 250, '--n'), allAt(clip, 500, 'width')]).to.eql([
      'rgb(0, 0, 255)',
      '4',
      ['10px', '30px'],
    ]);
    clip.lastChild.to = { width: [5, 15, 5] };
    expect(at(clip, 250, 'width')).to.equal('10px');
  });

  it('stay one animation for each property', async () => {
    const clip = await clipOf('to="x: [0, 200, 50]; y: [0, 9, 0, 9]"');
    clip.play();
    expect(clip.firstChild.getAnimations()).to.have.length(1);
  });

  it('move split text, and play as a reaction', async () => {
    const root = await page(
      '<p>One two</p><mc-trigger event="click" source="p"><mc-effect split="words" to="y: [-9, 9, 0]" duration="1000s"></mc-effect></mc-trigger>',
    );
    root.querySelector('p').click();
    expectNear([style(root.querySelector('motion-word'), 'translate').split(' ')[1]], [-9]);
  });

  it('move a shape when they have times, and leave a value in brackets as it is', async () => {
    const board = await mount(`<mc-geom-board><mc-shape name="A" type="point" args="0, 0"></mc-shape>
      <mc-effect selector="!#A" to="translate: [0 0, 2 0, 2 2]" times="0, 0.5, 1"></mc-effect>
      <mc-effect selector=":scope" to="bounding-box: [-9, 9, 9, -9]"></mc-effect></mc-geom-board>`);
    board.currentTime = 375;
    const point = board.board.objectsList.find(({ elType, name }) => elType === 'point' && name === 'A');
    expectNear([point.X(), point.Y()], [2, 1]);
  });

  for (const [attributes, words] of [
    ['from="x: [0, 9]"', 'waypoints go in "to"'],
    ['from="x: 9" to="x: [0, 9]"', 'starts at its first waypoint'],
    ['to="x: [9]"', 'at least two waypoints'],
    ['to="x: [0, 9]" times="0, 50%, 1"', '2 waypoints, and there are 3 times'],
    ['to="x: [0, 9]" times="1, 0"', 'rising parts'],
    ['to="x: 9" times="0, 1"', 'no waypoints to reach'],
    ['to="x: [red, 9]"', '<mc-effect to='],
  ])
    it(`report ${attributes}`, async () =>
      expect(messages(await faulty(`<mc-clip>${boxes()}${effect(attributes)}</mc-clip>`)).join()).to.contain(words));
});

describe('as in GSAP', () => {
  it('a stagger of one argument is the step from each target to the next', async () => {
    const clip = await clipOf('to="width: 1000" delay="@stagger(0.05s)"', boxes(3));
    expectNear(allAt(clip, 500, 'width'), [500, 450, 400]);
  });

  for (const name of [
    'none',
    'power0',
    'power2',
    'Power2.easeOut',
    'back.out(1.7)',
    'back.in(3)',
    'back.inOut(2)',
    'back(4)',
    'elastic.out(1, 0.3)',
    'elastic.in(1.5,0.5)',
    'elastic.inOut(0.5)',
  ])
    it(`the easing ${name}`, async () => {
      const clip = await clipOf(`to="x: 1000" easing="${name}"`);
      for (const time of [100, 270, 480, 650, 900])
        expectNear([at(clip, time, 'translate')], [1000 * gsap.parseEase(name)(time / 1000)], 1);
    });
});
