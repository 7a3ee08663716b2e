import { at, expect, expectNear, faulty, messages, mount, rectOf, style } from '../../support/page.js';

const ENTRANCES = 'appear fade-in fly-in slide-in wipe-in pinwheel-in rise-up zoom-in blur-in flip-in bounce-in'.split(
  ' ',
);
const TURNING = [
  'zoom-in',
  'zoom-out',
  'pinwheel-in',
  'flip-in',
  'bounce-in',
  'pulse',
  'tada',
  'spin',
  'spin" options="spins: 0.25',
];

const clipOf = (scene, effect, make = mount) =>
  make(`<mc-clip>${scene}<mc-effect selector="#it" ${effect}></mc-effect></mc-clip>`);
const box = (css) => `<style>#it { width: 80px; height: 40px; ${css} }</style><div id="it"></div>`;
const svg = (shape) => `<svg width="400" height="300" viewBox="0 0 200 150">${shape}</svg>`;

function centreAt(clip, time) {
  clip.currentTime = time;
  const { x, y, width, height } = rectOf(clip, '#it');
  return [x + width / 2, y + height / 2];
}

describe("presets and the page's own CSS", () => {
  for (const [what, scene] of Object.entries({
    'an element placed by translate(-50%, -50%)': box(
      'position: fixed; left: 50%; top: 50%; transform: translate(-50%, -50%)',
    ),
    'one that is also turned': box('margin: 99px; transform: translate(-50%, 20px) rotate(20deg)'),
    'a shape': svg('<rect id="it" x="100" y="50" width="40" height="20"/>'),
    'an inner drawing': svg(
      '<svg id="it" x="90" y="40" width="40" height="40" viewBox="0 0 10 10"><circle cx="5" cy="5" r="5"/></svg>',
    ),
    'a group with a transform attribute': svg(
      '<g id="it" transform="translate(90 40) rotate(30) scale(2)"><circle cx="9" cy="5" r="8"/></g>',
    ),
    'a group with an origin in its own box': svg(
      '<g id="it" transform="translate(90 40)" style="transform-box: fill-box; transform-origin: center"><circle r="8"/></g>',
    ),
  })) {
    it(`keep the centre of ${what}`, async () => {
      for (const name of TURNING) {
        const clip = await clipOf(scene, `preset="${name}" duration="1000"`);
        const centres = [150, 500, 800, 1000].map((time) => centreAt(clip, time));
        clip.lastChild.remove();
        await clip.ready;
        for (const centre of centres) expectNear(centre, centreAt(clip, 0), name === 'flip-in' ? 3 : 0.5, name);
        clip.parentNode.remove();
      }
    });
  }

  it('turn a shape about an origin that its author gave', async () => {
    const clip = await clipOf(
      svg('<rect id="it" x="100" y="45" width="40" height="10" style="transform-origin: 100px 50px"/>'),
      'preset="spin"',
    );
    expectNear([centreAt(clip, 500)[0] - centreAt(clip, 0)[0]], [-80]);
  });

  it('let go at the end of every entrance', async () => {
    for (const name of ENTRANCES) {
      const clip = await clipOf(
        box('transform: translate(-50%) rotate(5deg); opacity: 0.5; filter: blur(1px)'),
        `preset="${name}"`,
      );
      clip.finish();
      expect(clip.getAnimations({ subtree: true }).length, name).to.equal(0);
    }
  });

  for (const [css, effect, property, expected] of [
    ['display: flex', 'preset="fade-out" options="hide: display"', 'display', ['flex', 'flex', 'none']],
    ['display: none', 'preset="fade-in"', 'display', ['none', 'block', 'block']],
    ['visibility: visible', 'preset="fade-out"', 'visibility', ['visible', 'visible', 'hidden']],
    ['visibility: hidden', 'preset="fade-in"', 'visibility', ['hidden', 'visible', 'visible']],
    ['opacity: 0.5', 'preset="fade-in"', 'opacity', ['0', '0.25', '0.5']],
    ['opacity: 0', 'preset="fade-in"', 'opacity', ['0', '0.5', '1']],
  ]) {
    it(`work against ${css} !important, and leave nothing behind`, async () => {
      const clip = await clipOf(box(`${css} !important`), effect);
      expect([0, 250, 500].map((time) => at(clip, time, property, '#it'))).to.eql(expected);
      const target = clip.querySelector('#it');
      clip.lastChild.remove();
      await clip.ready;
      expect([target.getAttributeNames(), `${property}: ${style(target, property)}`]).to.eql([['id'], css]);
    });
  }

  for (const [how, hide] of Object.entries({
    'the hidden attribute': (target) => (target.hidden = true),
    'a utility class': (target) => (target.className = 'gone'),
  })) {
    it(`let the page hide a target by ${how} after its entrance, until that plays again`, async () => {
      const clip = await clipOf(`<style>.gone { display: none !important }</style>${box('')}`, 'preset="fade-in"');
      const target = clip.querySelector('#it');
      clip.finish();
      hide(target);
      await clip.ready;
      expect(target.checkVisibility()).to.equal(false);
      clip.currentTime = 250;
      await clip.ready;
      expect([target.checkVisibility(), style(target, 'opacity')]).to.eql([true, '0.5']);
    });
  }

  it('say why they cannot move an !important transform', async () => {
    const clip = await clipOf(box('transform: translate(-50%, -50%) !important'), 'preset="flip-in"', faulty);
    expect(messages(clip).join()).to.match(/makes transform "!important" on <div id="it">/);
  });
});
