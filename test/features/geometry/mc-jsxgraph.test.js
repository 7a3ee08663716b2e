import { loadPlugin, McGeomDefinition } from '../../../dist/script.js';
import { expect, expectNear, faulty, messages, mount, page, style } from '../../support/page.js';

const { Clip, DrawOn, Rotate, Translate } = loadPlugin(McGeomDefinition);

/** A segment from 1 0 to 3 0, with these incidents one after another. */
async function segmentWith(...incidents) {
  const shapes = [
    {
      type: 'segment',
      id: 's',
      args: [
        [1, 0],
        [3, 0],
      ],
    },
    { type: 'point', id: 'O', args: [0, 1] },
  ];
  const clip = new Clip({ shapes }, { host: await page('') });
  for (const [index, [Class, attrs]] of incidents.entries())
    clip.addIncident(new Class(attrs, { selector: '!#s', duration: 100 }), index * 100);
  await clip.ready;
  expect(messages(clip)).to.eql([]);
  return clip;
}

function endsAt(clip, time) {
  clip.seek(time);
  const { point1, point2 } = clip.entity('s');
  return [point1.X(), point1.Y(), point2.X(), point2.Y()];
}

const backgroundOf = ({ board }) =>
  [board.containerObj, board.containerObj.parentNode].map((box) => style(box, 'background-color'));

describe("mc-jsxgraph's incidents", () => {
  it('translate by { x, y }', async () => {
    expectNear(
      endsAt(await segmentWith([Translate, { animatedAttrs: { translate: { y: 1, x: 4 } } }]), 50),
      [3, 0.5, 5, 0.5],
      1e-6,
    );
  });

  it('rotate about each kind of pivot', async () => {
    for (const [pivot, ends] of [
      [undefined, [3, 0, 1, 0]],
      ['center', [3, 0, 1, 0]],
      [
        [0, 0],
        [-1, 0, -3, 0],
      ],
      ['start', [1, 0, -1, 0]],
      ['end', [5, 0, 3, 0]],
      ['O', [-1, 2, -3, 2]],
    ])
      expectNear(
        endsAt(await segmentWith([Rotate, { animatedAttrs: { rotation: 180 }, pivot }]), 100),
        ends,
        1e-6,
        `${pivot}`,
      );
  });

  it('rotate about an end where it is by then', async () => {
    const clip = await segmentWith(
      [Translate, { animatedAttrs: { translate: { x: 1, y: 2 } } }],
      [Rotate, { animatedAttrs: { rotation: 90 }, pivot: 'start' }],
    );
    expectNear(endsAt(clip, 200), [2, 2, 2, 4], 1e-6);
  });

  it('draw from nothing at first, and then from what is drawn', async () => {
    const clip = await segmentWith(...[0.5, 1, 0.5].map((drawOn) => [DrawOn, { animatedAttrs: { drawOn } }]));
    const { rendNode } = clip.entity('s');
    const drawn = (time) => (
      clip.seek(time),
      parseFloat(style(rendNode, 'stroke-dasharray')) / rendNode.getTotalLength()
    );
    expectNear([50, 150, 250].map(drawn), [0.25, 0.75, 0.75], 0.02);
  });

  it('have a transparent board, which a tag can ask for too', async () => {
    const clear = ['rgba(0, 0, 0, 0)', 'rgba(0, 0, 0, 0)'];
    expect(backgroundOf(await segmentWith())).to.eql(clear);
    expect(backgroundOf(await mount('<mc-geom-board background="transparent"></mc-geom-board>'))).to.eql(clear);
    const wrong = await faulty('<mc-geom-board background="url(a.png)"></mc-geom-board>');
    expect([backgroundOf(wrong)[1], messages(wrong).join().includes('must be a colour')]).to.eql([
      'rgb(255, 255, 255)',
      true,
    ]);
  });
});
